/** The ways in which JSON lays out a list of records. */
import { range } from '../../model/collections.ts';
import { INHERITED } from '../columns/column.ts';
import { keyOfHeader } from '../columns/header-key.ts';
import { namesClubs } from '../columns/looks.ts';
import { sideKeyOf } from '../columns/sides.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import { BARE_NAMES, ID, listedType } from '../columns/words.ts';
import { type SourceTable, tableOf } from '../tables/table.ts';
import { cellOf, isList, isObject, isScalar, type JsonObject } from './flatten.ts';

/** Of the keys of records that belong together, at least this share is common to the first two. */
const SHARED_KEYS = 0.5;

function areAlike(values: readonly unknown[]): values is JsonObject[] {
  if (!values.every(isObject)) return false;
  const [first = {}, second = first] = values;
  const keys = Object.keys(first);
  return keys.length > 0 && keys.filter((key) => key in second).length >= keys.length * SHARED_KEYS;
}

/** The keys of a register are ids or names. Those of a wrapper are words, such as `players` or `data`. */
function isRegister(object: JsonObject): boolean {
  const keys = Object.keys(object);
  if (keys.length === 1) return /\d/.test(keys.join());
  return keys.length > 1 && !keys.some((key) => listedType(key) ?? sideKeyOf(keyOfHeader(key)));
}

/** pandas' own layout, `{name: {0: …, 1: …}}`, and a plain object of equally long lists. */
function recordsOfColumns(object: JsonObject): JsonObject[] | undefined {
  const columns = Object.entries(object);
  if (!columns.every((column): column is [string, JsonObject] => !isScalar(column[1]))) return undefined;
  const index = Object.keys(columns[0]?.[1] ?? {});
  const isColumn = (cells: JsonObject) =>
    Object.values(cells).every(isScalar) && Object.keys(cells).join() === index.join();
  if (index.length === 0 || !columns.every(([, cells]) => isColumn(cells))) return undefined;
  if (index.some(isKnownHeader) || !Object.keys(object).some(isKnownHeader)) return undefined;
  return index.map((key) => Object.fromEntries(columns.map(([header, cells]) => [header, cells[key]])));
}

/** The key of a record in a register is its id or its name, unless it has its own. */
function withKey(key: string, record: JsonObject): JsonObject {
  const has = (headers: readonly string[]) =>
    Object.keys(record).some((own) => headers.some((header) => keyOfHeader(own).endsWith(header)));
  if (!/\d/.test(key) && !has(BARE_NAMES)) return { name: key, ...record };
  return { [has(ID) ? 'key' : 'id']: key, ...record };
}

/** The records that a value lists, if it is a list in any of the usual layouts. */
export function recordsIn(value: unknown): JsonObject[] | undefined {
  if (isList(value)) {
    const items = value.flat().filter((item) => item !== null);
    return items.length > 0 && items.every(isObject) ? items : undefined;
  }
  if (!isObject(value)) return undefined;
  const fromColumns = recordsOfColumns(value);
  if (fromColumns || !isRegister(value)) return fromColumns;
  const entries = Object.entries(value);
  if (entries.every(([id, name]) => /^\D{0,3}\d+$/.test(id) && typeof name === 'string'))
    return entries.map(([id, name]) => ({ id, name }));
  if (areAlike(Object.values(value)))
    return entries.map(([key, record]) => withKey(key, record as JsonObject));
  // Lists under the names of clubs or seasons are one list, if their records have the very same fields.
  const areClubs = namesClubs(Object.keys(value));
  const headingOf = (key: string) => (areClubs ? { key, [`${INHERITED}team`]: key } : { key });
  const groups = entries.map(
    ([key, group]) =>
      (isList(group) ? recordsIn(group) : [])?.map((record) => ({ ...headingOf(key), ...record })) ?? [],
  );
  const shapes = new Set(groups.map(([first = {}]) => Object.keys(first).join()));
  return shapes.size === 1 && !shapes.has('') ? groups.flat() : undefined;
}

/** Rows as lists of cells: with the headers first, or beside them as in pandas' `{columns, data}`. */
export function tableOfGrid(name: string, value: unknown): SourceTable | undefined {
  const headers = isObject(value) ? (value.columns ?? value.headers) : undefined;
  const body = isObject(value) ? (value.data ?? value.rows) : value;
  if (!isList(body) || body.length === 0 || (isObject(value) && !isList(headers))) return undefined;
  if (!body.every((row) => isList(row) && row.every(isScalar))) return undefined;
  const rows = (isList(headers) ? [headers, ...body] : body).map((row) => (row as unknown[]).map(cellOf));
  return tableOf(name, rows, headers ? range(rows.length) : undefined);
}
