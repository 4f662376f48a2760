import { overlap } from '../../model/collections.ts';
import type { FileReport } from '../../model/source.ts';
import {
  answerTableKind,
  headersOf,
  isLost,
  mappingTableKind,
  providersIn,
  unreadSources,
  type Workspace,
} from '../../project/index.ts';

const MOST_DOUBTS = 5;

/** Enough of a list to show what kind of thing is in it. */
const MOST_EXAMPLES = 100;

/** What the analyst should know about the files before trusting the result. */
export function fileWarnings(workspace: Workspace) {
  const { reports } = workspace.reading;
  const lost = reports.filter(isLost);
  const read = reports.filter((report) => !isLost(report));
  const readSources = new Set(read.map(({ source }) => source));
  const loaded = providersIn(read);
  const sourcesWhere = (fits: (report: FileReport) => unknown) =>
    reports.filter((report) => report.file === report.source && fits(report)).map(({ source }) => source);
  return {
    lost: lost.length,
    /** An archive stays for as long as any file in it is read. */
    lostSources: [...unreadSources(workspace.reading)],
    refusals: lost
      .flatMap((report) => report.problems.filter(({ lost }) => lost === 'file'))
      .slice(0, MOST_EXAMPLES),
    // A correction is for a whole source, and so is not offered for one file of an archive.
    doubts: workspace.doubts.slice(0, MOST_DOUBTS).map((doubt) => ({
      ...doubt,
      correction: readSources.has(doubt.file) ? doubt.correction : undefined,
    })),
    answerTables: sourcesWhere((report) => answerTableKind(headersOf(report))),
    mappingTables: sourcesWhere((report) => mappingTableKind(report, loaded)),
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
    const alike = earlier.filter((report) => overlap(kindsOf(report), kinds));
    return [...new Set(alike.map(({ source }) => source))];
  });
}
