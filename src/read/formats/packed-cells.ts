import { checkCells } from '../limits.ts';
import type { SourceTable } from '../tables/table.ts';

/** How pandas and databases write a nested object into one cell. */
const PACKED = /^\{\s*['"].*\}$/s;

const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/.source;

/** A key with a plain value; or else a bracket or a string, to keep count of the depth. */
const TOKEN = new RegExp(`(${QUOTED})\\s*:\\s*(${QUOTED}|[\\w.+-]+)|[{}[\\]]|${QUOTED}`, 'g');

/** The fields of another record that say which one it is. */
const TELLING_KEY = /(id|name|title)$/i;

/** So many rows from the top show whether a column is packed. */
const ROWS_SEEN = 20;

function unquoted(text: string): string {
  return /^['"]/.test(text) ? text.slice(1, -1) : text;
}

function fieldsOf(cell: string): Map<string, string> {
  const fields = new Map<string, string>();
  let depth = 0;
  for (const [token, key, value] of cell.matchAll(TOKEN)) {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (key && value && depth === 1) fields.set(unquoted(key), unquoted(value));
  }
  return fields;
}

/** For a column `team` of cells like `{'id': 3, 'name': 'Harbour'}`, adds the columns `team.id` and `team.name`. */
export function withPackedCells(table: SourceTable): SourceTable {
  const headers = [...table.headers];
  table.headers.forEach((header, index) => {
    const packed = table.rows.column(index, ROWS_SEEN).filter((cell) => PACKED.test(cell));
    const found = new Set(packed.flatMap((cell) => [...fieldsOf(cell).keys()]));
    const keys = [...found].filter((key) => TELLING_KEY.test(key) && !headers.includes(`${header}.${key}`));
    if (keys.length === 0) return;
    checkCells(table.rows.length * headers.push(...keys.map((key) => `${header}.${key}`)));
    const fields = table.rows.column(index).map(fieldsOf);
    for (const key of keys) table.rows.addColumn(fields.map((own) => own.get(key) ?? ''));
  });
  return { ...table, headers };
}
