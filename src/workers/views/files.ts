import type { FileReport } from '../../model/source.ts';
import type { Workspace } from '../../project/index.ts';
import { ENCODINGS, SEPARATORS } from '../../read/index.ts';

/** A report, cut down to its first problems. */
export interface FileView extends FileReport {
  readonly problemCount: number;
  readonly isLost: boolean;
  readonly isCorrected: boolean;
}

const PROBLEMS_ON_A_CARD = 3;

function isLost(report: FileReport): boolean {
  return report.problems.some(({ lost }) => lost === 'file');
}

/** The first `limit` files' cards. Those that could not be read come first. */
export function files(workspace: Workspace, limit: number) {
  const { reports } = workspace.reading;
  const options = new Map(workspace.sources.map((source) => [source.name, source.options]));
  const lost = reports.filter(isLost);
  const cards = [...lost, ...reports.filter((report) => !isLost(report))]
    .slice(0, limit)
    .map((report): FileView => ({
      ...report,
      problems: report.problems.slice(0, PROBLEMS_ON_A_CARD),
      problemCount: report.problems.length,
      isLost: isLost(report),
      isCorrected: Object.values(options.get(report.source) ?? {}).some(Boolean),
    }));
  const sum = (count: (report: FileReport) => number) =>
    reports.reduce((total, report) => total + count(report), 0);
  return {
    total: reports.length,
    lost: lost.length,
    rowsSetAside: sum((report) => report.rowsSetAside),
    refusals: lost.slice(0, limit).flatMap((report) => report.problems.filter(({ lost }) => lost === 'file')),
    rowProblems: sum((report) => report.problems.filter(({ lost }) => lost !== 'file').length),
    cards,
    encodings: ENCODINGS,
    separators: SEPARATORS,
  };
}

/** The start of the validation table, for one source or for all. */
export function problems(workspace: Workspace, source: string | undefined, limit: number) {
  const all = workspace.reading.reports
    .filter((report) => source === undefined || report.source === source)
    .flatMap((report) => report.problems);
  return { total: all.length, problems: all.slice(0, limit) };
}

/** For each of these new sources, the earlier ones that hold the same provider's records of the same type. */
export function replaceable(workspace: Workspace, sources: readonly string[]): string[][] {
  const { reports } = workspace.reading;
  const kindsOf = ({ providers, counts }: FileReport) =>
    providers.flatMap((provider) => Object.keys(counts).map((type) => `${provider} ${type}`));
  const earlier = reports.filter(({ source }) => !sources.includes(source));
  return sources.map((name) => {
    const kinds = reports.filter(({ source }) => source === name).flatMap(kindsOf);
    const alike = earlier.filter((report) => kindsOf(report).some((kind) => kinds.includes(kind)));
    return [...new Set(alike.map(({ source }) => source))];
  });
}
