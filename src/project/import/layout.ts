import type { Schema } from '../../model/schema.ts';
import type { FileReport } from '../../model/source.ts';
import { plainWords } from '../../names/normalise.ts';
import { runTogether } from '../../names/tables.ts';
import type { PlainTable } from '../../read/index.ts';
import { unguardFormula } from '../../write/formulas.ts';
import { headersOf } from '../sources/reports.ts';
import { idColumn, LINK_COLUMNS, LONG_COLUMNS } from '../tables/mapping.ts';

/** A provider's id in a mapping table. */
export interface Mention {
  readonly provider: string;
  readonly id: string;
  readonly line: number;
  readonly column: string;
  /** The column holds ids, but no telling whose: they are audited and not taken. */
  readonly isStray: boolean;
}

/** The rows of one entity. */
export interface Group {
  readonly entityId: string | undefined;
  /** Empty in a table that is not ours. */
  readonly status: string;
  /** Of the weakest link. 0 where the table does not say. */
  readonly confidence: number;
  readonly mentions: Mention[];
  /** As the table has them, before any is left out. */
  idCount: number;
  rowCount: number;
}

export function mentionsIn(groups: readonly Group[]): Mention[] {
  return groups.flatMap(({ mentions }) => mentions);
}

export interface IdColumn {
  readonly at: number;
  readonly provider: string;
  readonly isStray: boolean;
}

/** What people write in a table kept by hand, where they have no id. */
const NO_ID = /^(|-+|\?+|n\/?a|#n\/a|nan|none|null|unknown)$/i;

/** A column of ids repeats few of them. */
const LEAST_DISTINCT_SHARE = 0.9;

function looksLikeIds({ rows }: PlainTable, at: number): boolean {
  const values = rows.map(({ cells }) => cells[at]?.trim() ?? '').filter((value) => !NO_ID.test(value));
  const ids = new Set(
    values.filter((value) => /^\S*\d\S*$/.test(value) && !/^\d+[-/.]\d+[-/.]\d+$/.test(value)),
  );
  return values.length > 0 && ids.size >= values.length * LEAST_DISTINCT_SHARE;
}

/** Whether a header is a provider's name, alone or before "id". The type may stand between, or any word if it is open. */
function namesProvider(header: string, provider: string, type = plainWords(header).at(-2) ?? ''): boolean {
  const endings = ['', 'id', `${runTogether(type)}id`];
  return endings.some((ending) => runTogether(provider) + ending === runTogether(header));
}

/**
 * Tells a mapping table that was given as a provider's file. An `export` of ours is known for sure. One that is
 * `kept` by hand has columns for two of the other `loaded` providers, as a provider's own file may have too.
 */
export function mappingTableKind(report: FileReport, loaded: readonly string[] = []) {
  const headers = headersOf(report);
  if (LINK_COLUMNS.every((column) => headers.includes(column))) return 'export';
  const others = loaded.filter((provider) => !report.providers.includes(provider));
  const named = others.filter((provider) => headers.some((header) => namesProvider(header, provider)));
  return named.length > 1 ? 'kept' : undefined;
}

/** The columns headed `<provider>_<type>_id`, or by the bare name of one of the providers that are loaded. */
export function providerColumns(
  { headers }: PlainTable,
  schemas: readonly Schema[],
  type: string,
  loaded: readonly string[],
): IdColumn[] {
  const fields = new Set(schemas.flatMap((schema) => schema.fields.map(({ name }) => name)));
  return headers.flatMap((header, at) => {
    if (fields.has(header)) return [];
    const spelt = header.endsWith(`_${idColumn(type)}`)
      ? header.slice(0, -idColumn(type).length - 1)
      : undefined;
    const provider =
      loaded.find((one) => one === spelt) ?? loaded.find((one) => namesProvider(header, one, type)) ?? spelt;
    return provider === undefined ? [] : { at, provider, isStray: false };
  });
}

/** Of a table that is given as a mapping, so it need not have kept all of our columns. */
export function isExport({ headers }: PlainTable, type: string): boolean {
  return headers.includes(idColumn(type)) && headers.includes('status');
}

/** The columns besides those `known` that hold ids. In our own export there are none. */
export function strayColumns(sheet: PlainTable, type: string, known: readonly IdColumn[]): IdColumn[] {
  if (isExport(sheet, type) || isLong(sheet, type)) return [];
  return sheet.headers.flatMap((provider, at) =>
    provider !== idColumn(type) && !known.some((column) => column.at === at) && looksLikeIds(sheet, at)
      ? { at, provider, isStray: true }
      : [],
  );
}

export function isLong({ headers }: PlainTable, type: string): boolean {
  return [idColumn(type), ...LONG_COLUMNS].every((column) => headers.includes(column));
}

/** Rows with one entity id are one group. Without entity ids, each row is. */
export function groupsOf(sheet: PlainTable, type: string, wide: readonly IdColumn[]): Group[] {
  const { headers, rows } = sheet;
  const [entityAt, statusAt, confidenceAt, providerAt, idAt] = [
    idColumn(type),
    'status',
    'confidence',
    ...LONG_COLUMNS,
  ].map((column) => headers.indexOf(column));
  const isOurs = isExport(sheet, type);
  const long = isLong(sheet, type);

  const groups = new Map<string | number, Group>();
  for (const [place, { line, cells }] of rows.entries()) {
    const cell = (at = -1): string => unguardFormula(cells[at]?.trim() ?? '');
    const entityId = NO_ID.test(cell(entityAt)) ? undefined : cell(entityAt);
    const group = groups.get(entityId ?? place) ?? {
      entityId,
      status: cell(statusAt),
      confidence: Number(cell(confidenceAt)) || 0,
      mentions: [],
      idCount: 0,
      rowCount: 0,
    };
    groups.set(entityId ?? place, group);
    group.rowCount++;
    const columns = long ? [{ at: idAt ?? -1, provider: cell(providerAt), isStray: false }] : wide;
    for (const { at, provider, isStray } of columns) {
      const id = cell(at);
      if (isOurs ? id === '' : NO_ID.test(id)) continue;
      const isRepeat = group.mentions.some((other) => other.provider === provider && other.id === id);
      if (!isStray && !isRepeat) group.idCount++;
      group.mentions.push({ provider, id, line, column: headers[at] ?? '', isStray });
    }
  }
  return [...groups.values()];
}
