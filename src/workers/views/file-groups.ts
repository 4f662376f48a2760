import { groupBy, increment } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import { byCause } from '../../model/problem.ts';
import type { FileReport, ReadOptions } from '../../model/source.ts';
import { isLost, type Workspace } from '../../project/index.ts';
import { ENCODINGS, SEPARATORS } from '../../read/index.ts';
import { fold } from './describe.ts';

export type FileGroupView = ReturnType<typeof fileGroups>['groups'][number];
export type FileView = FileGroupView['files'][number];

export interface FileQuery {
  /** Part of a file's or a provider's name. */
  readonly search: string;
  /** How many groups to give. */
  readonly groups: number;
  /** By a group's key, how many of its files to give, where that is more than the first few. */
  readonly files: Readonly<Record<string, number>>;
}

/** A provider's teams, matches and players, and one more. A season of line-ups is hundreds of files. */
const FIRST_FILES = 4;

const PROBLEMS_ON_A_CARD = 3;

/** A squad's page ends in two rows of totals. */
const FEW_ROWS = 0.1;

/** No file's name is empty, so no other group has this key. */
const UNREAD = '';

/** Nothing could be made of it, so there is nothing to correct. */
function isOpaque({ providers, columns, sheets }: FileReport): boolean {
  return providers.length + columns.length + sheets.length === 0;
}

/**
 * Whether records are lost, or may be wrong, until it is corrected. Most real exports have an odd cell, a row of
 * totals, a guessed encoding or no ids, and those are told on the folded card.
 */
function needsAttention(report: FileReport, doubted: ReadonlySet<string>): boolean {
  if (isLost(report)) return !isOpaque(report);
  const hasGuessedDates = report.problems.some(({ check }) =>
    check.startsWith('day and month are ambiguous'),
  );
  return doubted.has(report.file) || report.rowsSetAside > report.rowsRead * FEW_ROWS || hasGuessedDates;
}

/** The first of the files' names, so that a group is the same one after its provider is renamed. */
function keyOf(reports: readonly FileReport[]): string {
  return reports.some(isLost) ? UNREAD : (reports.map(({ file }) => file).sort(compareText)[0] ?? UNREAD);
}

/**
 * The files by provider. Those that could not be read come first, and within a group those that need a look.
 * The files `inHand` are given wherever they stand, so that none slips out of sight on being mended.
 */
export function fileGroups(workspace: Workspace, query: FileQuery, inHand: readonly string[]) {
  const { reports } = workspace.reading;
  const read = reports.filter((report) => !isLost(report));
  const doubted = new Set(workspace.doubts.map(({ file }) => file));
  const corrections = new Map<string, ReadOptions>(
    workspace.sources.map(({ name, options, recognised }) => [
      name,
      { ...options, ...(recognised && { provider: undefined }) },
    ]),
  );
  const sourceCounts = new Map<string, number>();
  for (const own of groupBy(read, ({ source }) => source).values())
    for (const provider of new Set(own.flatMap(({ providers }) => providers)))
      increment(sourceCounts, provider);

  const cardOf = (report: FileReport) => ({
    ...report,
    problems: byCause(report.problems).slice(0, PROBLEMS_ON_A_CARD),
    problemCount: report.problems.length,
    isLost: isLost(report),
    isOpaque: isOpaque(report),
    isDoubted: doubted.has(report.file),
    needsAttention: needsAttention(report, doubted),
    /** What the analyst has set, of all that `conventions` holds. */
    corrections: corrections.get(report.source) ?? {},
    /** Whether another source has one of its providers. */
    sharesProvider: report.providers.some((provider) => (sourceCounts.get(provider) ?? 0) > 1),
    encodings: ENCODINGS,
    separators: SEPARATORS,
  });

  const limits = new Map(Object.entries(query.files));
  const wanted = fold(query.search.trim());
  const fits = ({ file, providers }: FileReport) =>
    [file, ...providers].some((name) => fold(name).includes(wanted));
  const groups = [...groupBy(reports, (report) => (isLost(report) ? '' : `:${report.providers.join('\n')}`))]
    .filter(([, own]) => own.some(fits))
    .sort(([a], [b]) => compareText(a, b));
  return {
    read: read.length,
    unread: reports.length - read.length,
    problemCount: read.reduce((sum, { problems }) => sum + problems.length, 0),
    rowsSetAside: read.reduce((sum, { rowsSetAside }) => sum + rowsSetAside, 0),
    groupCount: groups.length,
    groups: groups.slice(0, query.groups).map(([, own]) => {
      const key = keyOf(own);
      const found = own.filter(fits);
      const urgent = found.filter((report) => needsAttention(report, doubted));
      const limit = limits.get(key) ?? FIRST_FILES;
      const shown = [...new Set([...urgent, ...found])].filter(
        ({ file }, at) => at < limit || inHand.includes(file),
      );
      return {
        key,
        isUnread: key === UNREAD,
        providers: key === UNREAD ? [] : (own[0]?.providers ?? []),
        fileCount: found.length,
        urgentCount: urgent.length,
        files: shown.map(cardOf),
      };
    }),
  };
}
