import { groupBy } from '../../model/collections.ts';
import type { Schema } from '../../model/schema.ts';
import type { FileReport, Reading, ReadOptions } from '../../model/source.ts';
import { createReadCache, readFiles, type ReadSettings } from '../../read/index.ts';
import type { Project, Revision } from '../log/entries.ts';
import type { Timeline } from '../log/timeline.ts';
import { headersOf } from './reports.ts';

type Contents = Project['contents'];

function signatureOf(headers: readonly string[]): string {
  return JSON.stringify(headers.toSorted());
}

/** By headers, the source whose columns were last corrected. */
function correctionsIn({ updates }: Timeline): Map<string, Revision> {
  const sources = updates.flatMap(({ step }) => step.put);
  return new Map(
    sources.flatMap((source) => (source.headers ? [[signatureOf(source.headers), source]] : [])),
  );
}

function settle(
  given: ReadOptions,
  reports: readonly FileReport[],
  corrections: ReadonlyMap<string, Revision>,
  type?: string,
): ReadOptions {
  const remembered = reports[0] && corrections.get(signatureOf(headersOf(reports[0])))?.options;
  if (remembered?.columns && !given.columns) {
    return { ...(remembered.type && { type: remembered.type }), ...given, columns: remembered.columns };
  }
  // A file that gives several types leaves nothing open.
  const isOfType =
    type !== undefined &&
    reports.every(
      ({ native, conventions, counts }) =>
        !native && conventions.type === type && Object.keys(counts).length < 2,
    );
  const sheet = reports.length === 1 ? reports[0]?.conventions.sheet : undefined;
  const isChosen =
    sheet !== undefined && reports.some(({ format, sheets }) => format === 'xlsx' && sheets.length > 1);
  return isOfType ? { ...given, type, ...(isChosen && { sheet }) } : given;
}

/** Notes the headers that a source's corrections belong to. Taking corrections away is remembered too. */
export function withHeaders(sources: readonly Revision[], { reports }: Reading): Revision[] {
  const bySource = groupBy(reports, ({ source }) => source);
  return sources.map((source) => {
    const [report] = bySource.get(source.name) ?? [];
    const isCorrected = source.options.columns !== undefined || source.headers !== undefined;
    return isCorrected && report?.columns.length ? { ...source, headers: headersOf(report) } : source;
  });
}

/** Reads a project's sources, and only those again that have changed. */
export class SourceReader {
  readonly #settings: ReadSettings;

  constructor(schemas: readonly Schema[], onProgress?: ReadSettings['onProgress']) {
    this.#settings = { schemas, onProgress, cache: createReadCache() };
  }

  read(sources: readonly Revision[], contents: Contents, settings?: Partial<ReadSettings>): Promise<Reading> {
    const files = sources.map(({ name, checksum, options }) => {
      const bytes = contents.get(checksum);
      if (!bytes) throw new RangeError(`The project lacks the contents of ${name}.`);
      return { name, bytes, options };
    });
    return readFiles(files, { ...this.#settings, ...settings });
  }

  /**
   * Reads new sources beside those kept, with the corrections remembered for their headers.
   * `type` settles what a new file lists where it could list several, and is written into the source so that it lasts.
   */
  async admit(
    incoming: readonly Revision[],
    kept: readonly Revision[],
    contents: Contents,
    timeline: Timeline,
    type?: string,
  ) {
    const isTrial = type !== undefined && kept.length > 0;
    // The cache keeps only what was last read, so a trial would cost it the sources that are kept.
    const first = await (isTrial
      ? this.read(incoming, contents, { type, cache: undefined })
      : this.read([...kept, ...incoming], contents, { type }));
    const reports = groupBy(first.reports, ({ source }) => source);
    const corrections = correctionsIn(timeline);
    const sources = incoming.map((source) => ({
      ...source,
      options: settle(source.options, reports.get(source.name) ?? [], corrections, type),
    }));
    const isCorrected = sources.some(({ options }, at) => options.columns !== incoming[at]?.options.columns);
    const reading = isTrial || isCorrected ? await this.read([...kept, ...sources], contents) : first;
    return { sources, reading };
  }
}
