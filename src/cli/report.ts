import type { Mapping, Status } from '../model/mapping.ts';
import { builtInSchemas } from '../model/schemas.ts';
import type { FileReport, Reading } from '../model/source.ts';
import { count } from '../model/wording.ts';
import type { Audit, Changes, Update, Workspace } from '../project/index.ts';
import { describeProblems } from './errors.ts';

/** A season of line-ups is hundreds of files, and a large run has thousands of flags. */
const MOST_LISTED = 12;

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

function describeFile({
  file,
  format,
  providers,
  counts,
  conventions,
  repairs,
  rowsSetAside,
}: FileReport): string[] {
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

export function describeReading({ reports }: Reading): string[] {
  const read = reports.filter(({ counts }) => Object.keys(counts).length > 0);
  const costliest = ['file', 'row', 'value', 'nothing'];
  const problems = reports
    .flatMap((report) => report.problems)
    .sort((a, b) => costliest.indexOf(a.lost) - costliest.indexOf(b.lost));
  return [...capped(read, describeFile, 'file'), ...describeProblems(problems)];
}

function describeChanges({
  type,
  added,
  gone,
  altered,
  linksGained,
  linksLost,
  newQuestions,
}: Changes): string {
  const records = `${countOf(added.count, type)} added, ${gone.count} gone, ${altered.count} altered`;
  return `  ${records}; ${count(linksGained.count, 'link')} gained, ${linksLost.count} lost; ${count(newQuestions.count, 'new question')}`;
}

export function describeUpdate({ step, files, changes }: Update, workspace: Workspace): string[] {
  const unchanged = files.filter(({ action }) => action === 'unchanged');
  return [
    ...capped(unchanged, ({ name }) => `${name} is unchanged.`, 'file'),
    ...(step === undefined ? [] : [`${workspace.undoable ?? ''}.`]),
    ...changes.map(describeChanges),
  ];
}

export function describeAudit(
  file: string,
  { rows, links, providers, problems, contradicted }: Audit,
): string[] {
  const leftOut = problems.filter(({ lost }) => lost !== 'nothing').length;
  const omission = leftOut > 0 ? ` Left out: ${count(leftOut, 'id')}.` : '';
  const doubt = contradicted > 0 ? ` The evidence speaks against ${count(contradicted, 'link')}.` : '';
  return [
    `${file}: ${count(links, 'new link')} from ${count(rows, 'row')} (${providers.join(', ')}).${omission}${doubt}`,
    ...describeProblems(problems),
  ];
}

export function describeMapping({ schema, entities, questions, flags, notice }: Mapping): string[] {
  const tally: Record<Status, number> = { confirmed: 0, linked: 0, review: 0, unlinked: 0 };
  for (const { status } of entities) tally[status]++;
  const confirmed = tally.confirmed > 0 ? `${tally.confirmed} confirmed, ` : '';
  const statuses = `${confirmed}${tally.linked} linked, ${tally.review} to review, ${tally.unlinked} unlinked`;
  const ids = ({ records }: (typeof flags)[number]) =>
    records.map(({ provider, id }) => `${provider} ${id}`).join(', ');
  return [
    `${count(entities.length, schema.type, schema.plural)}: ${statuses}; ${count(questions.length, 'open question')}.`,
    ...(notice === undefined ? [] : [notice]),
    ...capped(
      flags,
      (flag) => `  Flagged ${flag.kind} (${ids(flag)}): ${flag.message}`,
      'flag',
      ' --table flags lists them all.',
    ),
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
