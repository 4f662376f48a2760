/**
 * Scoring against labels. A truth and a mapping have one shape here: rows that give, by provider, an entity's id.
 * In a truth, no id means that the provider has no such record, and `?` that nobody knows.
 */
import Papa from 'papaparse';

const UNKNOWN = '?';

export const keyOf = ({ provider, id }) => `${provider}\u001f${id}`;

export function parseCsv(text) {
  return Papa.parse(text, { header: true, delimiter: ',', skipEmptyLines: true }).data;
}

/** The rows of a CSV table whose id columns are named `<provider>_<type>_id`. */
export function rowsOfTable(text, type) {
  const table = parseCsv(text);
  const suffix = `_${type}_id`;
  const columns = Object.keys(table[0] ?? {}).filter((header) => header.endsWith(suffix));
  return table.map((cells) => ({
    ids: Object.fromEntries(columns.map((header) => [header.slice(0, -suffix.length), cells[header]])),
    status: cells.status,
  }));
}

export function refsOf({ ids }) {
  return Object.entries(ids)
    .filter(([, id]) => id && id !== UNKNOWN)
    .map(([provider, id]) => ({ provider, id }));
}

/** Every two ids that share a row. */
export function* linksOf(rows) {
  for (const row of rows) {
    const refs = refsOf(row);
    for (const [at, a] of refs.entries()) for (const b of refs.slice(at + 1)) yield [a, b];
  }
}

export class Truth {
  #idsOf = new Map();

  constructor(rows) {
    this.rows = rows;
    for (const row of rows) for (const ref of refsOf(row)) this.#idsOf.set(keyOf(ref), row.ids);
  }

  /** `right`, `wrong`, or undefined where the labels say nothing of the pair. */
  verdict(a, b) {
    const says = (one, other) => {
      const ids = this.#idsOf.get(keyOf(one));
      if (!ids || ids[other.provider] === UNKNOWN) return undefined;
      return ids[other.provider] === other.id ? 'right' : 'wrong';
    };
    return says(a, b) ?? says(b, a);
  }

  /** Counts that add up over cases. */
  tally(rows) {
    const tally = { links: [...linksOf(this.rows)].length, right: 0, wrong: 0, rows: rows.length };
    for (const [a, b] of linksOf(rows)) {
      const verdict = this.verdict(a, b);
      if (verdict) tally[verdict]++;
    }
    return { ...tally, review: rows.filter(({ status }) => status === 'review').length };
  }
}

/** How many of `inputs` do not stand exactly once in `rows`, plus the ids there that are no input. */
export function countLost(inputs, rows) {
  const times = new Map();
  for (const key of rows.flatMap(refsOf).map(keyOf)) times.set(key, (times.get(key) ?? 0) + 1);
  const expected = new Set(inputs.map(keyOf));
  const misplaced = [...expected].filter((key) => times.get(key) !== 1);
  const invented = [...times.keys()].filter((key) => !expected.has(key));
  return misplaced.length + invented.length;
}

export const percent = (part, whole) => (whole === 0 ? 0 : (100 * part) / whole);
export const precisionOf = ({ right, wrong }) => percent(right, right + wrong);
export const recallOf = ({ right, links }) => percent(right, links);
export const reviewOf = ({ review, rows }) => percent(review, rows);
export const f1Of = ({ right, wrong, links }) => percent(2 * right, links + right + wrong);
