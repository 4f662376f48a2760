import { groupBy, memoise } from '../../model/collections.ts';
import type { Flag } from '../../model/mapping.ts';
import type { Schema } from '../../model/schema.ts';
import type { Constraint, Constraints } from '../clusters/constraints.ts';
import { disagreementsOf } from '../evidence/several.ts';
import type { Candidates } from '../layers/candidates.ts';
import { CandidateView } from './candidate.ts';
import { adviceOn } from './splitting.ts';

/** Odds of 1 in 32, from which the evidence speaks against a link. */
const CONTRADICTING_BITS = -5;

/** Ids whose own rows disagree. */
export function findInconsistencies({ table, pairs }: Candidates, schema: Schema): Flag[] {
  const found = [...disagreementsOf(table, pairs.comparisons)].map(([number, disagreement]) => ({
    record: table.records[number]!,
    ...disagreement,
  }));
  const several = groupBy(
    found.filter(({ isSeveral }) => isSeveral),
    ({ record }) => record.provider,
  );
  const adviceFor = memoise((provider: string) => {
    const own = several.get(provider)!;
    return adviceOn(
      own.map(({ record }) => record),
      own[0]!.isReissued,
      schema,
    );
  });
  return found.map(({ record, about, isSeveral }) => {
    const message = `The rows of ${record.provider}’s id ${record.id} disagree on ${about}.`;
    const flag = { kind: 'inconsistent', records: [record], message } as const;
    return isSeveral
      ? { ...flag, message: `${message} It is not linked unasked.`, advice: adviceFor(record.provider) }
      : flag;
  });
}

/** Imported links that the evidence speaks against. One that the analyst has since confirmed is let be. */
export function findContradictions(candidates: Candidates, constraints: Constraints): Flag[] {
  const { providerOf } = candidates.table;
  const isContradicted = ({ a, b, decision }: Constraint): boolean => {
    if (!decision.imported || decision.verdict !== 'same' || providerOf[a] === providerOf[b]) return false;
    const pair = candidates.pair(a, b);
    if (candidates.pairs.weights[pair]! > CONTRADICTING_BITS && !candidates.pairs.hasVeto(pair)) return false;
    return !constraints.on(a).some((other) => other.a === a && other.b === b && !other.decision.imported);
  };
  return constraints.where(isContradicted).map(({ a, b }) => {
    const view = new CandidateView(candidates, candidates.pair(a, b), 0);
    const message = `The evidence speaks against this imported link. ${view.reason}`;
    return { kind: 'contradicted', records: [view.a, view.b], message };
  });
}
