import type { Mapping } from '../../model/mapping.ts';
import type { Problem } from '../../model/problem.ts';
import { compareRefs, type ProviderRecord, valueOf, valuesOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { Table } from '../../write/index.ts';
import type { LoggedDecision } from '../log/history.ts';
import { nameOf } from '../records/wording.ts';
import { formatConfidence } from './mapping.ts';

type Columns<T> = Readonly<Record<string, (item: T) => string | number | undefined>>;

function tableOf<T>(name: string, items: readonly T[], columns: Columns<T>, numeric?: string[]): Table {
  const cells = Object.values(columns);
  function* rows(): Generator<string[]> {
    for (const item of items) yield cells.map((cell) => cell(item)?.toString() ?? '');
  }
  return { name, columns: Object.keys(columns), numeric, rows: { [Symbol.iterator]: rows } };
}

/** The columns for a player's values beyond the first. */
const FURTHER_COLUMNS = { other_teams: 'team_name', other_nationalities: 'nationality' };

/** The records as read. Of a field's several values, the commonest is given. */
export function recordsTable(schema: Schema, records: readonly ProviderRecord[]): Table {
  const fields = schema.fields.map(
    ({ name }) => [name, (record: ProviderRecord) => valueOf(record, name)] as const,
  );
  const further = Object.entries(schema.type === 'player' ? FURTHER_COLUMNS : {}).map(
    ([column, field]) =>
      [column, (record: ProviderRecord) => valuesOf(record, field).slice(1).join('; ')] as const,
  );
  return tableOf(`${schema.type}-records`, records.toSorted(compareRefs), {
    provider: ({ provider }) => provider,
    id: ({ id }) => id,
    ...Object.fromEntries([...fields, ...further]),
  });
}

export function problemsTable(problems: readonly Problem[]): Table {
  const keys = ['file', 'line', 'column', 'value', 'check', 'mend', 'lost'] as const;
  const columns = Object.fromEntries(keys.map((key) => [key, (problem: Problem) => problem[key]]));
  return tableOf('problems', problems, columns, ['line']);
}

/** A row for each candidate of each open question. Its `answer` is for a person to fill in. */
export function questionsTable(mappings: readonly Mapping[]): Table {
  const options = mappings.flatMap((mapping) =>
    mapping.questions.flatMap((question) =>
      question.candidates.map((candidate, at) => ({ mapping, question, candidate, rank: at + 1 })),
    ),
  );
  const columns: Columns<(typeof options)[number]> = {
    type: ({ mapping }) => mapping.schema.type,
    kind: ({ question }) => question.kind,
    provider: ({ candidate }) => candidate.a.provider,
    id: ({ candidate }) => candidate.a.id,
    name: ({ mapping, candidate }) => nameOf(mapping, candidate.a),
    rank: ({ rank }) => rank,
    candidate_provider: ({ candidate }) => candidate.b.provider,
    candidate_id: ({ candidate }) => candidate.b.id,
    candidate_name: ({ mapping, candidate }) => nameOf(mapping, candidate.b),
    confidence: ({ candidate }) => formatConfidence(candidate.confidence),
    layer: ({ candidate }) => candidate.layer,
    reason: ({ candidate }) => candidate.reason,
    note: ({ question }) => question.note,
    answer: () => undefined,
  };
  return tableOf('questions', options, columns, ['rank', 'confidence', 'layer']);
}

/** A row for each flag. Most name two records, and the others one. */
export function flagsTable(mappings: readonly Mapping[]): Table {
  const flags = mappings.flatMap((mapping) => mapping.flags.map((flag) => ({ mapping, ...flag })));
  const firstWith = new Map(flags.toReversed().map((flag) => [flag.advice, flag]));
  return tableOf('flags', flags, {
    type: ({ mapping }) => mapping.schema.type,
    kind: ({ kind }) => kind,
    provider: ({ records }) => records[0]?.provider,
    id: ({ records }) => records[0]?.id,
    name: ({ mapping, records }) => records[0] && nameOf(mapping, records[0]),
    other_provider: ({ records }) => records[1]?.provider,
    other_id: ({ records }) => records[1]?.id,
    other_name: ({ mapping, records }) => records[1] && nameOf(mapping, records[1]),
    message: (flag) =>
      flag.advice && firstWith.get(flag.advice) === flag ? `${flag.message} ${flag.advice}` : flag.message,
  });
}

export function decisionsTable(decisions: readonly LoggedDecision[]): Table {
  const columns: Columns<LoggedDecision> = {
    step: ({ step }) => step,
    time: ({ time }) => time,
    type: ({ decision }) => decision.type,
    verdict: ({ decision }) => decision.verdict,
    provider: ({ decision }) => decision.a.provider,
    id: ({ decision }) => decision.a.id,
    other_provider: ({ decision }) => (decision.verdict === 'none' ? decision.provider : decision.b.provider),
    other_id: ({ decision }) => (decision.verdict === 'none' ? undefined : decision.b.id),
    state: ({ state }) => state,
    by: ({ decision }) => (decision.imported ? 'import' : 'analyst'),
    description: ({ sentence }) => sentence,
    note: ({ note }) => note,
    author: ({ authorship }) => authorship.by,
    how: ({ authorship }) => authorship.how,
    from: ({ authorship }) => authorship.from,
    name: ({ names }) => names[0],
    other_name: ({ names }) => names[1],
  };
  return tableOf('decisions', decisions, columns, ['step']);
}

export function redirectsTable(redirects: readonly { type: string; from: string; to: string }[]): Table {
  return tableOf('redirects', redirects, {
    type: ({ type }) => type,
    old_id: ({ from }) => from,
    new_id: ({ to }) => to,
  });
}
