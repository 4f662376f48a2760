import { ascending } from '../../model/collections.ts';
import type { Flag } from '../../model/mapping.ts';
import { countRows } from '../../model/record.ts';
import { listOf } from '../../model/wording.ts';
import type { Constraint, Constraints } from '../clusters/constraints.ts';
import type { Candidates } from '../layers/candidates.ts';
import { CandidateView } from './candidate.ts';

/** Odds of 1 in 32, from which the evidence speaks against a link. */
const CONTRADICTING_BITS = -5;

/** Ids whose own rows disagree. */
export function findInconsistencies({ table, pairs }: Candidates): Flag[] {
  const flags: Flag[] = [];
  for (const number of table.fields.others.toSorted(ascending)) {
    const record = table.records[number]!;
    if (countRows(record) === 1) continue;
    const found = pairs.comparisons
      .map((comparison) => comparison.inconsistency?.(number))
      .filter((what) => what !== undefined);
    if (found.length === 0) continue;
    const message = `The rows of ${record.provider}’s id ${record.id} disagree on ${listOf(found)}.`;
    flags.push({ kind: 'inconsistent', records: [record], message });
  }
  return flags;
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
