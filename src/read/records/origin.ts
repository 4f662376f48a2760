import type { Origin } from '../../model/row.ts';
import type { ReadOptions } from '../../model/source.ts';
import type { Layout } from '../columns/plan.ts';

/** Where a table's rows come from, and what was made of each column. */
export function originOf(file: string, { table, schema, fields }: Layout, options: ReadOptions): Origin {
  const { headers } = table;
  const plain = (header: string): string => header.trim().toLowerCase();
  const corrections = Object.entries(options.columns ?? {});
  const unused = new Set(corrections.flatMap(([header, field]) => (field === null ? plain(header) : [])));
  const read = headers.map((header): string | null | undefined =>
    unused.has(plain(header)) ? null : undefined,
  );
  // A column with a name and an id behind it is the id's.
  for (const [field, place] of fields) if (read[place] !== 'id') read[place] = field;
  return { file, headers, type: schema.type, fields: read };
}
