/** Finds the files that link to nothing, and looks in the other providers' names for how they were meant. */
import { increment, memoise } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import type { SourceRow } from '../../model/record.ts';
import type { Doubt, FileReport } from '../../model/source.ts';
import { count } from '../../model/wording.ts';
import { looksLikePerson } from '../../read/columns/looks.ts';
import type { Mend } from '../../read/reports/doubt.ts';
import { otherOrder } from '../../read/values/dates.ts';
import { runTogether } from '../../names/tables.ts';
import type { Run } from '../run.ts';

/** Fewer records may well have no counterpart. */
const FEWEST_RECORDS = 8;

/** So many are linked or asked about by accident. */
const BY_ACCIDENT = 0.02;

/** A column holds another provider's names if this share of its values are among them. */
const FOUND_SHARE = 0.25;

const ROWS_TRIED = 200;

/** The providers with next to no link and no question. */
function loneProviders({ providers, coverage, questions }: Mapping): Set<string> {
  const [sizes, met] = [new Map<string, number>(), new Map<string, number>()];
  for (const group of coverage) {
    for (const provider of group.providers) {
      increment(sizes, provider, group.entities);
      if (new Set(group.providers).size > 1) increment(met, provider, group.entities);
    }
  }
  for (const { subject, provider } of questions)
    for (const one of [subject.provider, provider]) increment(met, one);
  const smallest = Math.min(...sizes.values());
  return new Set(providers.filter((provider) => (met.get(provider) ?? 0) <= smallest * BY_ACCIDENT));
}

function rowsOf({ reading }: Run, { file }: FileReport, type: string): SourceRow[] {
  const rows = (reading.records[type] ?? []).flatMap(({ rows: [row] }) =>
    row?.origin.file === file ? row : [],
  );
  const stride = Math.ceil(rows.length / ROWS_TRIED);
  return rows.filter((_, at) => at % stride === 0);
}

/** The names that other providers have for a type, also in the rows of other types. */
function namesBeside({ reading }: Run, providers: readonly string[], type: string): Set<string> {
  const fields = type === 'team' ? ['team_name', 'home_team_name'] : [`${type}_name`];
  const names = new Set<string>();
  for (const { provider, rows } of Object.values(reading.records).flatMap((records) => records ?? [])) {
    if (providers.includes(provider)) continue;
    for (const field of fields) names.add(rows[0]?.values[field] ?? '');
  }
  return new Set(Array.from(names, runTogether).filter(Boolean));
}

function likeliestMend(run: Run, report: FileReport, type: string): Mend | undefined {
  const { native, columns, providers, conventions, problems } = report;
  if (native) return undefined;
  if (type === 'match') {
    if (!problems.some(({ check }) => check.startsWith('day and month are ambiguous'))) return undefined;
    const dateOrder = otherOrder(conventions.dateOrder);
    return {
      mend: `Its dates may be ${dateOrder.replace('-', ' ')}: read them so.`,
      correction: { dateOrder },
    };
  }
  const rows = rowsOf(run, report, type);
  const namesOf = memoise((other: string) => namesBeside(run, providers, other));
  const holds = (index: number, other: string) => {
    const values = new Set(rows.map(({ cells }) => runTogether(cells[index] ?? '')));
    return (
      [...values].filter((value) => namesOf(other).has(value)).length >
      Math.max(values.size, rows.length / 2) * FOUND_SHARE
    );
  };
  const field = `${type}_name`;
  const own = columns.findIndex((column) => column.field === field);
  const meant = run.schemas.find((schema) => schema.type !== type && holds(own, schema.type));
  // Two files that have the same names as different types would each be told to follow the other.
  const arePeople = rows.filter(({ cells }) => looksLikePerson(cells[own] ?? '')).length * 2 > rows.length;
  if (meant && arePeople === (meant.type !== 'team'))
    return {
      mend: `Its names are those of other providers’ ${meant.plural}: read it as ${meant.plural}.`,
      correction: { type: meant.type },
    };
  const better = holds(own, type)
    ? undefined
    : columns.find((column, index) => !column.field?.startsWith(type) && holds(index, type));
  return (
    better && {
      mend: `The column ${better.header} has names that other providers have: read it as ${field}.`,
      correction: { columns: { [better.header]: field } },
    }
  );
}

function unlinkedFiles(run: Run, type: string): Doubt[] {
  const reports = run.reading.reports.filter(
    ({ counts, conventions, doubt }) =>
      !doubt && (conventions.type ?? type) === type && (counts[type] ?? 0) >= FEWEST_RECORDS,
  );
  if (reports.length === 0) return [];
  const mapping = run.sync.mapping(type);
  const lone = loneProviders(mapping);
  const doubts = [...lone].flatMap((provider): Doubt | [] => {
    const report = reports.find(({ providers }) => providers.includes(provider));
    if (!report) return [];
    const mend = likeliestMend(run, report, type);
    if (!mend && mapping.providers.length < 2) return [];
    return {
      file: report.file,
      check: `next to none of its ${count(report.counts[type] ?? 0, type, mapping.schema.plural)} link to another provider`,
      lost: 'nothing',
      ...(mend ?? {
        mend: 'Check its type and columns, and that the files cover the same teams and seasons.',
      }),
    };
  });
  // Where nothing at all links, one file's fault explains the others'.
  if (lone.size < mapping.providers.length) return doubts;
  const mendable = doubts.filter(({ correction }) => correction);
  return mendable.length > 0 ? mendable : doubts.slice(0, 1);
}

export function doubtsAbout(run: Run): Doubt[] {
  const { reports } = run.reading;
  const own = reports.flatMap(({ doubt }) => doubt ?? []);
  const hasSeveral = new Set(reports.flatMap(({ providers }) => providers)).size > 1;
  return hasSeveral ? [...own, ...run.types.flatMap((type) => unlinkedFiles(run, type))] : own;
}
