import type { Mapping, Status } from '../model/mapping.ts';
import { describeProblem } from '../model/problem.ts';
import {
  describeAnswers,
  describeAuthorships,
  describeRows,
  describeUnknown,
  LINKS_UNKNOWN,
  UPGRADE_TITLE,
} from '../model/reports.ts';
import { builtInSchemas } from '../model/schemas.ts';
import type { Doubt, FileReport, Reading, ReadOptions } from '../model/source.ts';
import { count } from '../model/wording.ts';
import {
  type Audit,
  authorshipsIn,
  type Changes,
  type Merged,
  type Update,
  wasRead,
  type Workspace,
} from '../project/index.ts';
import { describeProblems } from './errors.ts';

/** A season of line-ups is hundreds of files, and a large run has thousands of flags. */
const MOST_LISTED = 12;

const MOST_NEW_IDS = 3;

function capped<T>(
  items: readonly T[],
  describe: (item: T) => string | string[],
  noun: string,
  where = '',
): string[] {
  const rest =
    items.length > MOST_LISTED ? [`… and ${count(items.length - MOST_LISTED, `more ${noun}`)}.${where}`] : [];
  return [...items.slice(0, MOST_LISTED).flatMap(describe), ...rest];
}

function countOf(number: number, type: string): string {
  return count(number, type, builtInSchemas.find((schema) => schema.type === type)?.plural);
}

function describeFile(report: FileReport): string[] {
  const { file, format, providers, counts, conventions, repairs, rowsSetAside } = report;
  const { encoding, separator, sheet, dateOrder, timeZone } = conventions;
  const how = [
    format,
    encoding,
    separator && separator !== ',' && `separator ${JSON.stringify(separator)}`,
    sheet && `sheet ${sheet}`,
    dateOrder,
    timeZone,
  ];
  const what = Object.entries(counts).map(([type, number]) => countOf(number, type));
  return [
    `${file}: ${what.join(', ')} of ${providers.join(', ')} (${how.filter(Boolean).join(', ')})${rowsSetAside > 0 ? `; ${count(rowsSetAside, 'row')} set aside` : ''}`,
    ...repairs.map(
      ({ title, column, count: times, example: { line, before, after } }) =>
        `  Repaired ${count(times, 'value')} in ${column}: ${title} (line ${line}: ${JSON.stringify(before)} is ${JSON.stringify(after)})`,
    ),
  ];
}

/** The flags that make a correction. */
function flagsOf({ type, dateOrder, columns = {} }: ReadOptions): string[] {
  return [
    ...(type ? [`--read-as ${type}`] : []),
    ...(dateOrder ? [`--date-order ${dateOrder}`] : []),
    ...Object.entries(columns).map(
      ([header, field]) => `--column ${JSON.stringify(`${header}=${field ?? ''}`)}`,
    ),
  ];
}

function describeDoubt(doubt: Doubt): string {
  const flags =
    doubt.correction && ` (--for ${JSON.stringify(doubt.file)} ${flagsOf(doubt.correction).join(' ')})`;
  return `Check ${describeProblem(doubt)}${flags ?? ''}`;
}

/** What makes the reading doubtful comes first. */
export function describeReading(
  { reports }: Reading,
  doubts = reports.flatMap(({ doubt }) => doubt ?? []),
): string[] {
  const read = reports.filter(wasRead);
  const costliest = ['file', 'row', 'value', 'nothing'];
  const problems = reports
    .flatMap((report) => report.problems)
    .sort((a, b) => costliest.indexOf(a.lost) - costliest.indexOf(b.lost));
  return [
    ...capped(doubts, describeDoubt, 'doubt'),
    ...capped(read, describeFile, 'file'),
    ...describeProblems(problems),
  ];
}

function describeChanges(changes: Changes): string[] {
  const { type, added, gone, altered, newIds, linksGained, linksLost, newQuestions } = changes;
  const renumbered = newIds?.count ? `, ${newIds.count} under a new id` : '';
  const records = `${countOf(added.count, type)} added, ${gone.count} gone, ${altered.count} altered${renumbered}`;
  return [
    `  ${records}; ${count(linksGained.count, 'link')} gained, ${linksLost.count} lost; ${count(newQuestions.count, 'new question')}`,
    ...(newIds?.examples.slice(0, MOST_NEW_IDS).map((example) => `    ${example}`) ?? []),
  ];
}

function describeRecognition({ name, action, recognised }: Update['files'][number]): string[] {
  if (!recognised) return [];
  const { earlier, provider, because } = recognised;
  const [taken, other] =
    action === 'revision'
      ? [`a new revision of ${earlier} (${provider})`, '--add to keep both']
      : [`more of ${provider}, beside ${earlier}`, `--revise ${earlier} to replace that`];
  return [
    `${name} is taken as ${taken}: it has ${because}.`,
    `  If it is not, run again with --roll-back, and ${other}, or NAME=FILE for a provider of its own.`,
  ];
}

export function describeUpdate({ step, files, changes }: Update, workspace: Workspace): string[] {
  const unchanged = files.filter(({ action }) => action === 'unchanged');
  return [
    ...capped(unchanged, ({ name }) => `${name} is unchanged.`, 'file'),
    ...capped(
      files.filter(({ recognised }) => recognised),
      describeRecognition,
      'file',
    ),
    ...(step === undefined ? [] : [`${workspace.history()[0]?.title ?? ''}.`]),
    ...changes.flatMap(describeChanges),
  ];
}

export function describeUpgrade({ upgrade }: Workspace): string[] {
  if (!upgrade) return [];
  const { changes, linksUnknown } = upgrade;
  const outcome = linksUnknown
    ? ` ${LINKS_UNKNOWN}`
    : changes.length === 0
      ? ' No record or link changed.'
      : '';
  return [`${UPGRADE_TITLE}.${outcome}`, ...changes.flatMap(describeChanges)];
}

export function describeAudit(file: string, audit: Audit): string[] {
  const { rows, links, providers, outcomes, unknown, problems, contradicted } = audit;
  const leftOut = problems.filter(({ lost }) => lost !== 'nothing').length;
  const omission = leftOut > 0 ? ` Left out: ${count(leftOut, 'id')}.` : '';
  const doubt = contradicted > 0 ? ` The evidence speaks against ${count(contradicted, 'link')}.` : '';
  const summed = new Set(unknown.flatMap((ids) => ids.problems));
  return [
    `${file}: ${count(links, 'new link')} from ${count(rows, 'row')} (${providers.join(', ')}).${omission}${doubt}`,
    `  ${describeRows(outcomes)}`,
    ...unknown.flatMap((ids) => [
      `  ${describeUnknown(ids)}`,
      ...ids.problems
        .slice(0, 1)
        .map((first) => `    ${ids.count > 1 ? 'The first: ' : ''}${describeProblem(first)}`),
    ]),
    ...describeProblems(problems.filter((problem) => !summed.has(problem))),
  ];
}

export function describeMerge(file: string, merged: Merged): string[] {
  const { step, authors, conflicts, problems } = merged;
  const whose = authors.length > 0 ? ` (${authors.join(', ')})` : '';
  const mend =
    'To settle them, fill in the answer column of --table questions and --merge it, or use the page.';
  return [
    `${file}${whose}: ${describeAnswers(merged).join(' ')}${step === undefined ? ' Nothing changed.' : ''}`,
    ...(conflicts.length > 0
      ? [`${count(conflicts.length, 'conflict is', 'conflicts are')} open. ${mend}`]
      : []),
    ...capped(conflicts, (conflict) => `  ${conflict}`, 'conflict'),
    ...describeProblems(problems),
  ];
}

export function describeMapping(mapping: Mapping): string[] {
  const { schema, coverage, questions, flags, notice } = mapping;
  const tally: Record<Status, number> = { confirmed: 0, linked: 0, review: 0, unlinked: 0 };
  for (const { status, entities } of coverage) tally[status] += entities;
  const total = coverage.reduce((sum, { entities }) => sum + entities, 0);
  const confirmed = tally.confirmed > 0 ? `${tally.confirmed} confirmed, ` : '';
  const statuses = `${confirmed}${tally.linked} linked, ${tally.review} to review, ${tally.unlinked} unlinked`;
  const ids = ({ records }: (typeof flags)[number]) =>
    records.map(({ provider, id }) => `${provider} ${id}`).join(', ');
  return [
    `${count(total, schema.type, schema.plural)}: ${statuses}; ${count(questions.length, 'open question')}.`,
    ...(tally.confirmed > 0
      ? [`  Confirmed: ${describeAuthorships(authorshipsIn(mapping.entities)).join(', ')}.`]
      : []),
    ...(notice === undefined ? [] : [notice]),
    ...capped(
      flags,
      (flag) => `  Flagged ${flag.kind} (${ids(flag)}): ${flag.message}`,
      'flag',
      ' --table flags lists them all.',
    ),
    ...new Set(flags.flatMap(({ advice }) => (advice ? `  ${advice}` : []))),
  ];
}

export function describeLayers({ sync, types }: Workspace): string[] {
  return types.flatMap((type) =>
    sync.layerCounts(type).map(({ providers, layer, candidates, links }) => {
      const title = sync.layers(type).find(({ number }) => number === layer)?.title ?? '';
      return `${type}, ${providers.join(' and ')}, layer ${layer} (${title}): ${count(candidates, 'candidate')}, ${count(links, 'link')}`;
    }),
  );
}
