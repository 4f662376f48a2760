import type { Entity } from '../../model/mapping.ts';
import type { Origin, SourceRow } from '../../model/record.ts';
import type { Reading } from '../../model/source.ts';
import type { Table } from '../../write/index.ts';
import { idColumn, idsAt } from './mapping.ts';
import type { Result } from './merged.ts';

interface Line {
  readonly row: SourceRow;
  readonly entity?: Entity;
}

/** Every row of a file, once: a row that names two clubs is two rows of its record. */
function linesOf({ mapping }: Result, { records, setAside }: Reading, file: string) {
  const lines: Line[] = setAside.filter(({ origin }) => origin.file === file).map((row) => ({ row }));
  const providers = new Set<string>();
  for (const record of records[mapping.schema.type] ?? []) {
    const own = new Map(
      record.rows.filter(({ origin }) => origin.file === file).map((row) => [row.line, row]),
    );
    if (own.size > 0) providers.add(record.provider);
    for (const row of own.values()) lines.push({ row, entity: mapping.entityOf(record) });
  }
  return { lines: lines.sort((a, b) => a.row.line - b.row.line), providers };
}

/** Each header under a key that tells it from an earlier one of the same name. */
function columnKeys({ headers }: Origin): [key: string, header: string][] {
  return headers.map((header, at) => [
    `${headers.slice(0, at).filter((other) => other === header).length} ${header}`,
    header,
  ]);
}

/** A source file as its provider wrote it, with the entity's id and the other providers' ids joined on. */
export function joinedTable(result: Result, reading: Reading, file: string): Table {
  const { type } = result.mapping.schema;
  const { lines, providers } = linesOf(result, reading, file);
  const origins = new Set(lines.map(({ row }) => row.origin));
  const keys = new Map([...origins].map((origin) => [origin, columnKeys(origin)]));
  const columns = new Map([...keys.values()].flat());
  const headers = [...columns.values()];
  const places = new Map(
    [...keys].map(([origin, own]) => [
      origin,
      [...columns.keys()].map((key) => own.findIndex(([one]) => one === key)),
    ]),
  );
  const others = result.mapping.providers.filter(
    (provider) => providers.size > 1 || !providers.has(provider),
  );
  const added = [idColumn(type), ...others.map((provider) => idColumn(type, provider))];

  function* rows(): Generator<string[]> {
    for (const { row, entity } of lines) {
      const cells = places.get(row.origin)?.map((at) => row.cells[at] ?? '') ?? [];
      const ids = others.map((provider) => (entity && idsAt(entity, provider)[0]) ?? '');
      yield [...cells, entity ? result.idOf(entity) : '', ...ids];
    }
  }

  return {
    name: `${file.replace(/\.\w+(\.gz)?$/, '').replace(/[/\\]/g, '-')}-with-ids`,
    columns: [
      ...headers,
      ...added.map((column) => (headers.includes(column) ? `teamsheet_${column}` : column)),
    ],
    rows: { [Symbol.iterator]: rows },
  };
}
