/** Finds the lists of records in a JSON document. Each is offered like the sheet of a workbook. */
import { INHERITED } from '../columns/column.ts';
import { keyOfHeader } from '../columns/header-key.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import { BARE_NAMES, ID, listedType, SQUAD } from '../columns/words.ts';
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
  const keysOf = (cells: unknown) => (isScalar(cells) ? [] : Object.keys(cells as object));
  const index = keysOf(columns[0]?.[1]);
  const isColumn = (cells: unknown) =>
    !isScalar(cells) &&
    Object.values(cells as object).every(isScalar) &&
    keysOf(cells).join() === index.join();
  if (index.length === 0 || !columns.every(([, cells]) => isColumn(cells))) return undefined;
  if (index.some(isKnownHeader) || !Object.keys(object).some(isKnownHeader)) return undefined;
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
  if (entries.every(([id, name]) => /^\D{0,3}\d+$/.test(id) && typeof name === 'string'))
    return entries.map(([id, name]) => ({ id, name }));
  if (areAlike(Object.values(value)))
    return entries.map(([key, record]) => withKey(key, record as JsonObject));
  // Lists under the names of clubs or seasons are one list, if their records have the very same fields.
  const groups = entries.map(
    ([key, group]) => (isList(group) ? recordsIn(group) : [])?.map((record) => ({ key, ...record })) ?? [],
  );
  const shapes = new Set(groups.map(([first = {}]) => Object.keys(first).join()));
  return shapes.size === 1 && !shapes.has('') ? groups.flat() : undefined;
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

/** These say nothing without the name of what they belong to. */
const BARE_KEYS = [...BARE_NAMES, ...ID, 'shortname', 'country', 'position'];

/** What the object around a list stands for: the singular of its own key, or a team if it holds a squad. */
function ownerOf(parentKey: string | undefined, listKey: string, isRecord: boolean): string {
  if (parentKey) return parentKey.replace(/(?<=ch)es$|s$/, '');
  const holdsSquad = isRecord ? listedType(listKey) === 'player' : SQUAD.includes(keyOfHeader(listKey));
  return holdsSquad ? 'team' : 'file';
}

/** The fields that the records of a list take from the object around it, such as their team or round. */
function inheritance(parent: JsonObject, owner: string): JsonObject {
  const fields = Object.entries(parent).filter(
    ([key, value]) => isScalar(value) || (isKnownHeader(key) && !isList(value)),
  );
  const isBare = (key: string) => BARE_KEYS.includes(keyOfHeader(key));
  return Object.fromEntries(
    fields.map(([key, value]) => [INHERITED + (isBare(key) ? `${owner}.${key}` : key), value]),
  );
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
      for (const record of records) {
        list.push(path.length === 0 ? record : { ...record, ...inherited });
        visitChildren(record, path, inherited, true);
      }
    } else if (isObject(node)) visitChildren(node, path, inherited, false);
  }

  function visitChildren(
    parent: JsonObject,
    path: readonly string[],
    inherited: JsonObject,
    isRecord: boolean,
  ): void {
    const bequests = new Map<string, JsonObject>();
    for (const key in parent) {
      const child = parent[key];
      // Within a record, only a list that says what it holds is a table: a match's goals are not its players.
      if (isScalar(child) || (isRecord && !(isList(child) && listedType(key)))) continue;
      const owner = ownerOf(path.at(-1), key, isRecord);
      const bequest = bequests.get(owner) ?? { ...inherited, ...inheritance(parent, owner) };
      bequests.set(owner, bequest);
      // The home and the away side's lists are one.
      visit(child, [...path, key.replace(/^(home|away)(_?team)?$/i, 'teams')], bequest);
    }
  }

  visit(value, [], {});
  const tables = [...lists].map(([name, records]) =>
    tableOfRecords(name, records, name === '' && lines?.length === records.length ? lines : undefined),
  );
  // An object may be a record itself: JSON Lines of one line, or an answer about one player.
  const known = (headers: readonly string[]) => headers.filter(isKnownHeader).length;
  const hasList = [...grids, ...tables].some(({ name, headers }) => name === '' || known(headers) > 1);
  const own = isObject(value) && !hasList ? [tableOfRecords('', [value])] : [];
  const all = [...grids, ...tables, ...own.filter(({ headers }) => known(headers) > 0)];
  return all.map((table) => ({ ...table, headers: distinctHeaders(table.headers) }));
}
