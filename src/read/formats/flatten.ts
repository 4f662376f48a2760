import { checkCells, checkColumns } from '../limits.ts';
import { plainTable, type SourceTable } from '../tables/table.ts';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

export function cellOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
    ? String(value)
    : '';
}

/** An object with such keys is a register of other things, which would add a column for each of them. */
function isKeyedById(object: JsonObject): boolean {
  const keys = Object.keys(object);
  return keys.length > 0 && keys.every((key) => /^\d+$/.test(key));
}

type Put = (header: string, cell: string) => void;

/** The side that an item says it is on, by a field of its own or one level down: `homeAway`, `meta.location`. */
function sideOf(item: unknown): string | undefined {
  const fields = isObject(item) ? Object.values(item) : [];
  const all = fields.flatMap((field) => (isObject(field) ? Object.values(field) : [field]));
  return all
    .find((field): field is string => typeof field === 'string' && /^(home|away)$/i.test(field))
    ?.toLowerCase();
}

/** A match's two sides, where a list is that: its items say so, or its key does and the home side comes first. */
function sidesIn(items: readonly unknown[], header: string): string[] | undefined {
  if (items.length !== 2 || !/(teams?|competitors|participants|contestants?|sides|opponents)$/i.test(header))
    return undefined;
  return sideOf(items[0]) === 'away' || sideOf(items[1]) === 'home' ? ['away', 'home'] : ['home', 'away'];
}

function flattenItems(items: readonly unknown[], header: string, put: Put): void {
  const [first, second] = items;
  flatten(first, `${header}.0`, put);
  // A player's statistics come in one item for each club.
  if (header === 'statistics' && isObject(second)) flatten(second.team, `${header}.1.team`, put);
  sidesIn(items, header)?.forEach((side, at) => flatten(items[at], header.replace(/[^.]*$/, side), put));
}

/**
 * Calls `put` for each field, with dots in the headers of nested ones: `team.name`. A pair of numbers, such as
 * a score, takes two cells; any other list of plain values takes one; of a list of objects the first is taken,
 * and a match's two sides are `home` and `away`.
 */
export function flatten(value: unknown, header: string, put: Put): void {
  if (isObject(value)) {
    if (header !== '' && isKeyedById(value)) return;
    for (const key in value) flatten(value[key], header === '' ? key : `${header}.${key}`, put);
  } else if (!isList(value)) put(header, cellOf(value));
  else if (!value.every(isScalar)) flattenItems(value, header, put);
  else if (value.length === 2 && value.every((item) => typeof item === 'number')) {
    value.forEach((item, at) => put(`${header}.${at}`, cellOf(item)));
  } else put(header, value.map(cellOf).join('; '));
}

/** A table with a column for every field that any record has. */
export function tableOfRecords(
  name: string,
  records: readonly JsonObject[],
  lines?: readonly number[],
): SourceTable {
  const columns = new Map<string, number>();
  const rows = records.map((record, at) => {
    const row = new Array<string>(columns.size).fill('');
    flatten(record, '', (header, cell) => {
      if (!columns.has(header)) checkColumns(columns.set(header, columns.size).size);
      row[columns.get(header) ?? 0] = cell;
    });
    checkCells((at + 1) * columns.size);
    return row;
  });
  return plainTable(name, [...columns.keys()], rows, lines);
}
