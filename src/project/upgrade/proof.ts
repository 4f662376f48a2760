// Without a snapshot, a row can still prove that a former id was its own: the id stands in it, or is made from it.
import { commonest, groupBy, memoise } from '../../model/collections.ts';
import type { Origin, ProviderRecord, SourceRow } from '../../model/record.ts';
import { madeId } from '../../read/rows/made-ids.ts';
import { clean } from '../../read/values/repairs.ts';
import { identityOf, isSameIdentity, nameKey } from '../identity.ts';
import type { Member } from '../project.ts';
import type { Listing } from './listing.ts';

/** A former record, and a present one that bears its name. */
export interface Claim {
  readonly former: Member;
  readonly record: ProviderRecord;
}

/** Where each further field of a made id came from: a column, the field as it is read now, or nowhere. */
type Recipe = readonly (number | 'field' | 'nothing')[];

const MADE_ID = /^[a-z]-[\da-z]{10}$/;

/** What version 1 made ids from, after the name and any date. A match's id was made from its identity alone. */
const FURTHER_FIELDS: Readonly<Record<string, readonly string[] | undefined>> = {
  player: ['team_id', 'team_name'],
  team: ['country', 'gender', 'age_group'],
};

/** Trying every pair of columns takes up to a tenth of a second for a row, and a few rows show a file's recipe. */
const ROWS_TRIED = 12;

/** A column of ids has about as many values as there are records. One of shirts or goals has far fewer. */
const LEAST_DISTINCT_SHARE = 0.5;

/** A cell as it is read for an id or a name. */
export function readCell(cell = ''): string {
  return clean(cell).text.replace(/^(-?\d+)[.,]0{1,2}$/, '$1');
}

function* recipesFor(row: SourceRow, slots: number, columnsLeft = 2): Generator<Recipe> {
  if (slots === 0) {
    yield [];
    return;
  }
  for (const source of ['field', 'nothing'] as const)
    for (const rest of recipesFor(row, slots - 1, columnsLeft)) yield [source, ...rest];
  if (columnsLeft === 0) return;
  for (const [at, cell] of row.cells.entries()) {
    if (cell === '' || /\.\d*[1-9]$/.test(cell)) continue;
    for (const rest of recipesFor(row, slots - 1, columnsLeft - 1)) yield [at, ...rest];
  }
}

function madeIdTest(type: string, fields: readonly string[], claims: readonly Claim[]) {
  const cellsOf = memoise((row: SourceRow) => row.cells.map((cell) => readCell(cell)));
  const keyOf = ({ was }: Member, row: SourceRow, recipe: Recipe): string => {
    const further = recipe.map((source, at) => {
      if (source === 'nothing') return '';
      return (source === 'field' ? row.values[fields[at] ?? ''] : cellsOf(row)[source]) ?? '';
    });
    return [was?.names[0], ...(type === 'player' ? [was?.date] : []), ...further].join('\u001f');
  };
  const trials = groupBy(
    claims.flatMap(({ former, record }) =>
      MADE_ID.test(former.id) ? record.rows.map((row) => ({ former, row })) : [],
    ),
    ({ row }) => row.origin,
  );
  const recipeOf = memoise((origin: Origin): Recipe => {
    const own = trials.get(origin) ?? [];
    const stride = Math.ceil(own.length / ROWS_TRIED);
    const found = new Map<string, Recipe>();
    for (const { former, row } of own.filter((_, at) => at % stride === 0)) {
      const fits = (recipe: Recipe) => madeId(type, keyOf(former, row, recipe)) === former.id;
      if ([...found.values()].some(fits) && found.size > 1) continue;
      for (const recipe of recipesFor(row, fields.length)) {
        if (!fits(recipe)) continue;
        found.set(recipe.join(), recipe);
        break;
      }
    }
    const votes = [...found.values()].flatMap((recipe) =>
      own.flatMap(({ former, row }) =>
        madeId(type, keyOf(former, row, recipe)) === former.id ? [recipe] : [],
      ),
    );
    return commonest(votes) ?? fields.map(() => 'field');
  });

  return ({ former, record }: Claim): boolean =>
    record.rows.some((row) => {
      const key = keyOf(former, row, recipeOf(row.origin));
      if (madeId(type, key) === former.id) return true;
      // Rows that agreed in all of that were told apart by one more value, such as a shirt.
      const telling = [...Object.values(row.values), ...cellsOf(row), ''];
      return telling.some((value = '') => madeId(type, `${key}\u001f${value}`) === former.id);
    });
}

function cellTest(listing: Listing) {
  const rows = groupBy(
    listing.records.flatMap((record) => listing.rowsOf(record).map((row) => ({ record, row }))),
    ({ row }) => row.origin,
  );
  const holdsIds = memoise((origin: Origin) => {
    const own = rows.get(origin) ?? [];
    const records = new Set(own.map(({ record }) => record)).size;
    return memoise((at: number) => new Set(own.map(({ row }) => row.cells[at])).size / records);
  });
  return ({ former: { id }, record }: Claim): boolean =>
    listing
      .rowsOf(record)
      .some(({ cells, origin }) =>
        cells.some(
          (cell, at) =>
            cell.includes(id) && readCell(cell) === id && holdsIds(origin)(at) >= LEAST_DISTINCT_SHARE,
        ),
      );
}

/** The claims that a row proves. */
export function proven(claims: readonly Claim[], listing: Listing): Claim[] {
  if (claims.length === 0) return [];
  const { schema } = listing;
  const fields = FURTHER_FIELDS[schema.type];
  const isInCell = cellTest(listing);
  const isMadeFrom = fields
    ? madeIdTest(schema.type, fields, claims)
    : ({ former: { was }, record }: Claim): boolean => {
        const now = identityOf(schema, record);
        return (
          !!was && (isSameIdentity(was, now) || (was.date === now.date && nameKey(was) === nameKey(now)))
        );
      };
  return claims.filter((claim) => (MADE_ID.test(claim.former.id) ? isMadeFrom(claim) : isInCell(claim)));
}
