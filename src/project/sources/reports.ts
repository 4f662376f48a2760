// What the reader's reports say of a project's sources.
import { groupBy } from '../../model/collections.ts';
import type { Problem } from '../../model/problem.ts';
import type { Schema } from '../../model/schema.ts';
import type { FileReport, Reading } from '../../model/source.ts';

export function headersOf({ columns }: FileReport): string[] {
  return columns.map(({ header }) => header);
}

export function providersIn(reports: readonly FileReport[]): string[] {
  return [...new Set(reports.flatMap(({ providers }) => providers))];
}

export function wasRead({ counts }: FileReport): boolean {
  return Object.keys(counts).length > 0;
}

export function isLost({ problems }: FileReport): boolean {
  return problems.some(({ lost }) => lost === 'file');
}

export function hasOwnIds({ native, columns }: FileReport): boolean {
  return native || columns.some(({ field }) => field === 'id');
}

/** The sources that gave nothing at all. An archive is not lost for one bad file in it. */
export function unreadSources({ reports }: Reading): Set<string> {
  const unread = new Set(reports.map(({ source }) => source));
  for (const report of reports) if (!isLost(report)) unread.delete(report.source);
  return unread;
}

/** Why those of these sources that gave nothing at all did so. */
export function lostSources(names: readonly string[], { reports }: Reading): Problem[] {
  const bySource = groupBy(reports, ({ source }) => source);
  return names.flatMap((name) => {
    const own = bySource.get(name) ?? [];
    return own.every(isLost) ? own.flatMap(({ problems }) => problems) : [];
  });
}

/** The last type in sync order that has records, or else that a file with no rows is headed for. */
export function defaultTypeOf(schemas: readonly Schema[], { records, reports }: Reading): string | undefined {
  const types = schemas.map(({ type }) => type);
  return (
    types.findLast((type) => records[type]?.length) ??
    types.findLast((type) => reports.some(({ counts }) => type in counts))
  );
}
