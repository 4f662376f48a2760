import type { Candidate } from '../../model/candidate.ts';
import type { Question } from '../../model/mapping.ts';
import { keyOf } from '../../model/record.ts';
import type { Candidates } from '../candidates.ts';
import { recordAt, sharedProvider, type Cluster } from '../clusters/cluster.ts';
import type { Doubt } from '../clusters/doubts.ts';
import { hasVeto } from '../scales.ts';
import { CandidateView } from './candidate.ts';

/** A record's name, as it is shown. */
export type Namer = (record: number) => string;

export function questionOf(
  doubt: Doubt,
  type: string,
  candidates: Candidates,
  clusterOf: readonly Cluster[],
  name: Namer,
): Question {
  const { kind, subject, options } = doubt;
  const views = options.map(
    ({ pair, confidence, record }) => new CandidateView(candidates, pair, confidence, subject, record),
  );
  const { a, b } = views[0]!;
  const note =
    doubt.note ??
    (kind === 'clash' ? describeClash(subject, options[0].record, candidates, clusterOf, name) : undefined);
  return {
    id: [type, kind, keyOf(a), kind === 'doubt' ? b.provider : keyOf(b)].join('\u001e'),
    kind,
    subject: a,
    provider: b.provider,
    candidates: views as unknown as [Candidate],
    ...(note !== undefined && { note }),
  };
}

function describeClash(
  a: number,
  b: number,
  candidates: Candidates,
  clusterOf: readonly Cluster[],
  name: Namer,
): string {
  const { table } = candidates;
  const [first, second] = [clusterOf[a]!, clusterOf[b]!];
  const whose = (record: number): string => `${table.records[record]!.provider}’s ${name(record)}`;
  const withId = (record: number): string => `${name(record)} (${table.records[record]!.id})`;
  const opening = `${whose(a)} looks like ${whose(b)}, but`;

  const provider = sharedProvider(table, first, second);
  if (provider !== undefined) {
    const [x, y] = [recordAt(table, first, provider)!, recordAt(table, second, provider)!];
    const at = table.providers[provider]!;
    if (y === b) return `${opening} is linked to another record there: ${withId(x)}.`;
    if (x === a) return `${opening} that is linked to another record at ${at}: ${withId(y)}.`;
    return `${opening} they are linked to two records at ${at}: ${withId(x)} and ${withId(y)}.`;
  }
  for (const x of first.records) {
    const y = second.records.find((other) => hasVeto(candidates.pair(x, other)));
    if (y !== undefined)
      return `${opening} that would also join ${whose(x)} and ${whose(y)}, which cannot be one.`;
  }
  return `${opening} a decision keeps apart the records that they are linked to.`;
}
