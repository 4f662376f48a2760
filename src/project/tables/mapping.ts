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
  return confidence.toFixed(4);
}

export function idsAt({ records }: Entity, provider: string): string[] {
  return records.filter((record) => record.provider === provider).map(({ id }) => id);
}

/** One row, and further ones for the second and later ids of a provider. */
function wideRows({ records }: Entity, providers: readonly string[]): string[][] {
  const rows: string[][] = [];
  let depth = 0;
  records.forEach(({ provider, id }, at) => {
    depth = provider === records[at - 1]?.provider ? depth + 1 : 0;
    (rows[depth] ??= providers.map(() => ''))[providers.indexOf(provider)] = id;
  });
  return rows;
}

export function mappingTable(result: Result, teams: Result, settings: Settings, long: boolean): Table {
  const { schema, providers, entities } = result.mapping;
  const fields = mergedFieldsOf(schema).map(({ name }) => name);

  function* rows(): Generator<string[]> {
    const merged = fields.map((field) => mergedField(result, teams, field, settings));
    for (const entity of entities) {
      const id = result.idOf(entity);
      const rest = merged.map((valueOf) => valueOf(entity) ?? '');
      const [weakest] = entity.links;
      rest.push(
        entity.status,
        weakest ? formatConfidence(weakest.confidence) : '',
        weakest?.layer?.toString() ?? '',
        weakest?.reason ?? '',
      );
      const ids = long
        ? entity.records.map((record) => [record.provider, record.id])
        : wideRows(entity, providers);
      for (const own of ids) yield [id].concat(own, rest);
    }
  }

  const own = long ? LONG_COLUMNS : providers.map((provider) => idColumn(schema.type, provider));
  return {
    name: long ? `${schema.plural}-long` : schema.plural,
    columns: [idColumn(schema.type), ...own, ...fields, ...LINK_COLUMNS],
    numeric: ['confidence', 'layer'],
    rows: { [Symbol.iterator]: rows },
  };
}
