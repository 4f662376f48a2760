// Opening a large text table on a second thread, while this one reads another file. The platform starts the thread.
import type { ReadOptions, SourceFile } from '../../model/source.ts';
import { type Content, open } from '../formats/open.ts';
import { Rows } from '../tables/rows.ts';
import type { SourceTable } from '../tables/table.ts';

export interface OpenRequest {
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

/** An opened file as plain data, which can pass between threads. */
export interface OpenReply extends Omit<Content, 'tables'> {
  readonly tables: readonly (Omit<SourceTable, 'rows'> & {
    readonly rows: Pick<Rows, 'columns' | 'length'>;
  })[];
}

/** Has another thread answer with `replyTo`. Where that fails, the file is opened here as any other. */
export type OpenAside = (request: OpenRequest) => Promise<OpenReply | undefined>;

/** About 50,000 records. A smaller file is read before a thread has started. */
const LEAST_BYTES = 3_000_000;

/** For the second thread. What is no plain table is left to the first. */
export async function replyTo({ bytes, options }: OpenRequest): Promise<OpenReply | undefined> {
  const content = await open(bytes, options).catch(() => undefined);
  return content && content.document === undefined ? { ...content, tables: content.tables() } : undefined;
}

/** Starts on the last of several large text tables, and gives what comes of it. */
export function startAside(
  files: readonly SourceFile[],
  openAside: OpenAside,
): Map<SourceFile, Promise<Content | undefined>> {
  const large = files.filter(({ bytes }) => bytes.length >= LEAST_BYTES);
  const file = large.slice(1).findLast(({ name }) => /\.(csv|tsv|txt)$/i.test(name));
  if (!file) return new Map();
  const { bytes, options = {} } = file;
  const contentOf = (reply: OpenReply | undefined): Content | undefined =>
    reply && {
      ...reply,
      tables: () => reply.tables.map((table) => ({ ...table, rows: Rows.from(table.rows) })),
    };
  return new Map([[file, openAside({ bytes, options }).then(contentOf, () => undefined)]]);
}
