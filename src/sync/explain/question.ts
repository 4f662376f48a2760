import type { Candidate } from '../../model/candidate.ts';
import type { Question } from '../../model/mapping.ts';
import { keyOf } from '../../model/record.ts';
import type { Candidates } from '../candidates.ts';
import { recordAt, sharedProvider, type Cluster } from '../clusters/cluster.ts';
import type { Doubt } from '../clusters/doubts.ts';
import { hasVeto } from '../scales.ts';
import { CandidateView } from './candidate.ts';

/** Names a record in a sentence: "opta’s Jamie Vardy". */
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
  const linked = (own: number, other: number): string[] =>
    own === other ? [] : [`${name(own)} is linked to ${name(other)}`];
  const clash = (x: number, y: number, ending: string): string =>
    `${name(a)} looks like ${name(b)}. But ${[...linked(a, x), ...linked(b, y)].join(', and ')}${ending}.`;

  const provider = sharedProvider(table, first, second);
  if (provider !== undefined)
    return clash(recordAt(table, first, provider)!, recordAt(table, second, provider)!, '');
  for (const x of first.records) {
    const y = second.records.find((other) => hasVeto(candidates.pair(x, other)));
    if (y !== undefined) return clash(x, y, `, and ${name(x)} cannot be ${name(y)}`);
  }
  return `${name(a)} looks like ${name(b)}, but a decision keeps apart the records that they are linked to.`;
}
