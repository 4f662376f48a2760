/** Finds the lists of records in a JSON document. Each is offered like the sheet of a workbook. */
import { keyOfHeader } from '../columns/header-key.ts';
import { BARE_NAMES, ID, isKnownHeader, listedType } from '../columns/vocabulary.ts';
import { distinctHeaders, type Table, tableOf } from '../table.ts';
import { cellOf, isList, isObject, isScalar, type JsonObject, tableOfRecords } from './flatten.ts';
import type { Json } from './json.ts';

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
  return keys.length > 1 && !keys.some((key) => listedType(key) !== undefined);
}

/** pandas' own layout, `{name: {0: …, 1: …}}`, and a plain object of equally long lists. */
function recordsOfColumns(object: JsonObject): JsonObject[] | undefined {
  const columns = Object.entries(object);
  const sizeOf = (cells: unknown) => (isScalar(cells) ? 0 : Object.keys(cells as object).length);
  const first = columns[0]?.[1];
  const isColumn = (cells: unknown) => sizeOf(cells) === sizeOf(first) && sizeOf(cells) > 0;
  if (!columns.every(([, cells]) => isColumn(cells)) || !Object.keys(object).some(isKnownHeader))
    return undefined;
  const index = Object.keys(first as object);
  if (index.some(isKnownHeader) || !Object.values(first as object).every(isScalar)) return undefined;
  return index.map((key) =>
    Object.fromEntries(columns.map(([header, cells]) => [header, (cells as JsonObject)[key]])),
  );
}

/** The key of a record in a register is its id or its name, unless it has its own. */
function withKey(key: string, record: JsonObject): JsonObject {
  const has = (headers: readonly string[]) =>
    Object.keys(record).some((own) => headers.some((header) => keyOfHeader(own).endsWith(header)));
  if (!/\d/.test(key) && !has(BARE_NAMES)) return { name: key, ...record };
  return { [has(ID) ? 'key' : 'id']: key, ...record };
}

/** The records that a value lists, if it is a list in any of the usual layouts. */
function recordsIn(value: unknown): JsonObject[] | undefined {
  if (isList(value)) {
    const items = value.flat().filter((item) => item !== null);
    return items.length > 0 && items.every(isObject) ? items : undefined;
  }
  if (!isObject(value)) return undefined;
  const fromColumns = recordsOfColumns(value);
  if (fromColumns || !isRegister(value)) return fromColumns;
  const entries = Object.entries(value);
  if (areAlike(Object.values(value)))
    return entries.map(([key, record]) => withKey(key, record as JsonObject));
  const groups = entries.map(
    ([key, group]) => isList(group) && recordsIn(group)?.map((record) => ({ key, ...record })),
  );
  return areAlike(groups.map((group) => group && group[0]))
    ? groups.flatMap((group) => group || [])
    : undefined;
}

/** Rows as lists of cells: with the headers first, or beside them as in pandas' `{columns, data}`. */
function tableOfGrid(name: string, value: unknown): Table | undefined {
  const headers = isObject(value) ? (value.columns ?? value.headers) : undefined;
  const body = isObject(value) ? (value.data ?? value.rows) : value;
  if (!isList(body) || body.length === 0 || (isObject(value) && !isList(headers))) return undefined;
  if (!body.every((row) => isList(row) && row.every(isScalar))) return undefined;
  const rows = (isList(headers) ? [headers, ...body] : body).map((row) => (row as unknown[]).map(cellOf));
  return tableOf(name, { rows, lineOf: (at) => (headers ? at : at + 1) });
}

/** What a list inherits from the object around it. A bare `name` or `id` there is the team's or the round's. */
function inheritance(parent: JsonObject, parentKey: string, listKey: string): JsonObject {
  const isSquad = listedType(listKey) === 'player' && parentKey === '';
  const owner = isSquad && 'name' in parent ? 'team' : parentKey.replace(/(?<=ch)es$|s$/, '') || 'parent';
  const fields = Object.entries(parent).filter(
    ([key, value]) => isScalar(value) || (isKnownHeader(key) && !recordsIn(value)),
  );
  const isBare = (key: string) =>
    [...BARE_NAMES, ...ID, 'shortname', 'country', 'position'].includes(keyOfHeader(key));
  return Object.fromEntries(fields.map(([key, value]) => [isBare(key) ? `${owner}.${key}` : key, value]));
}

export function tablesOfJson({ value, lines }: Json): Table[] {
  const grids: Table[] = [];
  const lists = new Map<string, JsonObject[]>();

  function visit(node: unknown, path: readonly string[], inherited: JsonObject): void {
    const name = path.join('.');
    const grid = tableOfGrid(name, node);
    const records = grid ? undefined : recordsIn(node);
    if (grid) grids.push(grid);
    else if (records) {
      const list = lists.get(name) ?? [];
      lists.set(name, list);
      const inherits = Object.keys(inherited).length > 0;
      for (const record of records) {
        list.push(inherits ? { ...record, ...inherited, ...record } : record);
        // Within a record, only a list that says what it holds is a table: a match's goals are not its players.
        visitChildren(record, path, inherited, (key) => listedType(key) !== undefined);
      }
    } else if (isObject(node)) visitChildren(node, path, inherited, () => true);
  }

  function visitChildren(
    parent: JsonObject,
    path: readonly string[],
    inherited: JsonObject,
    isWanted: (key: string) => boolean,
  ) {
    for (const key in parent) {
      if (isScalar(parent[key]) || !isWanted(key)) continue;
      visit(parent[key], [...path, key], { ...inherited, ...inheritance(parent, path.at(-1) ?? '', key) });
    }
  }

  visit(value, [], {});
  const tables = [...lists].map(([name, records]) =>
    tableOfRecords(name, records, name === '' && lines?.length === records.length ? lines : undefined),
  );
  // An object is a record itself: JSON Lines of one line, or an answer about one player.
  if (isObject(value) && !lists.has('')) tables.push(tableOfRecords('', [value]));
  return [...grids, ...tables].map((table) => ({ ...table, headers: distinctHeaders(table.headers) }));
}
