import type { Candidate } from '../../model/candidate.ts';
import type { Question } from '../../model/mapping.ts';
import { keyOf } from '../../model/record.ts';
import { CLASH_CONFIDENCE } from '../clusters/merges.ts';
import type { Partition } from '../clusters/partition.ts';
import type { OpenQuestion } from '../clusters/questions.ts';
import type { Candidates } from '../layers/candidates.ts';
import { CandidateView } from './candidate.ts';

/** A record's name, as it is shown. */
type Namer = (record: number) => string;

export function questionOf(
  open: OpenQuestion,
  type: string,
  candidates: Candidates,
  partition: Partition,
  name: Namer,
): Question {
  const { kind, subject, options } = open;
  const views = options.map(
    ({ pair, confidence, record }) => new CandidateView(candidates, pair, confidence, subject, record),
  );
  const { a, b } = views[0]!;
  const note =
    open.note ??
    (kind === 'clash' ? describeClash(subject, options[0].record, candidates, partition, name) : undefined);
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
  partition: Partition,
  name: Namer,
): string {
  const { table, pairs } = candidates;
  const { clusters, clusterOf } = partition;
  const [first, second] = [clusterOf[a]!, clusterOf[b]!];
  const whose = (record: number): string => `${table.records[record]!.provider}’s ${name(record)}`;
  const withId = (record: number): string => `${name(record)} (${table.records[record]!.id})`;
  const opening = `${whose(a)} looks like ${whose(b)}, but`;

  const provider = clusters.sharedProvider(first, second);
  if (provider !== undefined) {
    const [x, y] = [clusters.recordAt(first, provider)!, clusters.recordAt(second, provider)!];
    const at = table.providers[provider]!;
    if (y === b) return `${opening} is linked to another record there: ${withId(x)}.`;
    if (x === a) return `${opening} that is linked to another record at ${at}: ${withId(y)}.`;
    return `${opening} they are linked to two records at ${at}: ${withId(x)} and ${withId(y)}.`;
  }
  for (const x of clusters.records(first)) {
    const y = clusters
      .records(second)
      .find((other) => pairs.confidence(candidates.pair(x, other)) < CLASH_CONFIDENCE);
    if (y === undefined) continue;
    const verdict = pairs.hasVeto(candidates.pair(x, y)) ? 'cannot be one' : 'do not look like one';
    return `${opening} that would also join ${whose(x)} and ${whose(y)}, which ${verdict}.`;
  }
  return `${opening} a decision keeps apart the records that they are linked to.`;
}
