import type { FileReport, ReadOptions } from '../../model/source.ts';
import { type Flaw, Refusal } from '../flaw.ts';
import { checkCellLengths, type Table } from '../table.ts';
import { readDelimited } from './delimited.ts';
import { decode } from './encoding.ts';

export interface Content {
  readonly format: string;
  readonly conventions: FileReport['conventions'];
  readonly notes: readonly Flaw[];
  readonly tables: () => Table[];
}

export async function open(bytes: Uint8Array, options: ReadOptions): Promise<Content> {
  const { text, encoding, notes } = await decode(bytes, options.encoding);
  if (!/\S/.test(text))
    throw new Refusal('the file is empty', 'Export it again, with a header row and data.');
  const { table, separator } = readDelimited(text, options.separator);
  checkCellLengths(table);
  return {
    format: separator === '\t' ? 'TSV' : 'CSV',
    conventions: { encoding, separator },
    notes,
    tables: () => [table],
  };
}
