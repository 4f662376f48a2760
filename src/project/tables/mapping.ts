import type { Entity } from '../../model/mapping.ts';
import { mergedFieldsOf } from '../../model/schema.ts';
import type { Table } from '../../write/index.ts';
import type { Settings } from '../log/entries.ts';
import { mergedField, type Result } from './merged.ts';

export function idColumn(type: string, provider?: string): string {
  return provider === undefined ? `${type}_id` : `${provider}_${type}_id`;
}

/** The columns of the long form that name a record. */
export const LONG_COLUMNS = ['provider', 'provider_id'] as const;

/** The last columns of every mapping table. */
export const LINK_COLUMNS = ['status', 'confidence', 'layer', 'reason'] as const;

export function formatConfidence(confidence: number): string {
  // Nearly every link is this sure, and `toFixed` is slow.
  return confidence > 0.99996 ? '1.0000' : confidence.toFixed(4);
}

export function idsAt({ records }: Entity, provider: string): string[] {
  return records.filter((record) => record.provider === provider).map(({ id }) => id);
}

/** The providers' ids in one row, and in further ones for the second and later ids of a provider. */
function wideRows({ records }: Entity, providers: readonly string[], row: string[]): string[][] {
  const rows = [row];
  records.forEach(({ provider, id }, at) => {
    let depth = 0;
    while (depth < at && records[at - depth - 1]?.provider === provider) depth++;
    const own = (rows[depth] ??= row.slice().fill('', 1, 1 + providers.length));
    own[1 + providers.indexOf(provider)] = id;
  });
  return rows;
}

export function mappingTable(result: Result, teams: Result, settings: Settings, long: boolean): Table {
  const { schema, providers } = result.mapping;
  const fields = mergedFieldsOf(schema).map(({ name }) => name);
  const own = long ? LONG_COLUMNS : providers.map((provider) => idColumn(schema.type, provider));
  const columns = [idColumn(schema.type), ...own, ...fields, ...LINK_COLUMNS];

  function* rows(): Generator<string[]> {
    const merged = fields.map((field) => mergedField(result, teams, field, settings));
    const blank = columns.map(() => '');
    for (const entity of result.mapping.scan(true)) {
      const row = blank.slice();
      const weakest = entity.links[0];
      let at = 1 + own.length;
      row[0] = result.idOf(entity);
      for (const valueOf of merged) row[at++] = valueOf(entity) ?? '';
      row[at++] = entity.status;
      if (weakest) {
        row[at++] = formatConfidence(weakest.confidence);
        row[at++] = weakest.layer?.toString() ?? '';
        row[at] = weakest.reason;
      }
      if (long) for (const { provider, id } of entity.records) yield row.toSpliced(1, 2, provider, id);
      else for (const wide of wideRows(entity, providers, row)) yield wide;
    }
  }

  return {
    name: long ? `${schema.plural}-long` : schema.plural,
    columns,
    numeric: ['confidence', 'layer'],
    rows: { [Symbol.iterator]: rows },
  };
}
