import { type Table, typedRows } from './table.ts';
import { encodeText } from './text.ts';

function* list(table: Table): Generator<string> {
  const keys = table.columns.map((column) => JSON.stringify(column));
  let separator = '';
  yield '[';
  for (const row of typedRows(table)) {
    yield `${separator}\n{${keys.map((key, at) => `${key}:${JSON.stringify(row[at])}`).join(',')}}`;
    separator = ',';
  }
  yield '\n]';
}

function* pieces(tables: readonly Table[]): Generator<string> {
  const isKeyed = tables.length > 1;
  for (const [at, table] of tables.entries()) {
    if (isKeyed) yield `${at === 0 ? '{' : ','}${JSON.stringify(table.name)}:`;
    yield* list(table);
  }
  yield isKeyed ? '}\n' : '\n';
}

/** One table is a list of records. Several are lists under their names. */
export function writeJson(tables: readonly Table[]): Uint8Array<ArrayBuffer> {
  return encodeText(pieces(tables));
}
