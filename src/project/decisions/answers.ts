import type { Decision } from '../../model/decision.ts';
import { compareText } from '../../model/order.ts';
import { type RecordRef, refOf } from '../../model/record.ts';
import type { Sync } from '../../sync/index.ts';
import type { MadeDecision } from '../log/entries.ts';
import { describeMember, describeRecord } from '../records/wording.ts';
import type { Run } from '../run.ts';
import { hasTwoSides, membersOf } from './sides.ts';

/** What the analyst says. The project makes a decision of it. */
export type Answer =
  | {
      readonly verdict: 'same' | 'different';
      readonly type: string;
      readonly a: RecordRef;
      readonly b: RecordRef;
    }
  | { readonly verdict: 'none'; readonly type: string; readonly a: RecordRef; readonly provider: string };

const VERDICTS = ['same', 'different', 'none'];

function seenAt(sync: Sync, type: string, a: RecordRef, provider: string): string[] {
  const candidates = sync.candidatesOf(type, a).flatMap((candidate) => [candidate.a, candidate.b]);
  const linked = sync.mapping(type).entityOf(a)?.records ?? [];
  const seen = [...candidates, ...linked].filter((record) => record.provider === provider);
  return [...new Set(seen.map(({ id }) => id))].sort(compareText);
}

/** Programs without types can pass anything, and a log that held it could not be opened again. */
function isWellFormed(answer: Answer): boolean {
  const other = answer.verdict === 'none' ? [answer.provider] : [answer.b.provider, answer.b.id];
  const names: unknown[] = [answer.a.provider, answer.a.id, ...other];
  return VERDICTS.includes(answer.verdict) && names.every((name) => typeof name === 'string');
}

export function decisionFrom(answer: Answer, { sync }: Run): Decision {
  if (!isWellFormed(answer))
    throw new RangeError(
      `An answer needs a verdict (${VERDICTS.join(', ')}), and providers and ids as text.`,
    );
  const { type } = answer;
  const a = refOf(answer.a);
  const decision: Decision =
    answer.verdict === 'none'
      ? { type, verdict: 'none', a, provider: answer.provider, seen: seenAt(sync, type, a, answer.provider) }
      : { type, verdict: answer.verdict, a, b: refOf(answer.b) };
  if (hasTwoSides(decision)) return decision;
  throw new RangeError(`A decision on ${a.provider}’s ${a.id} needs another record or provider.`);
}

export function describeDecision(made: MadeDecision, run: Run): string {
  const { decision } = made;
  const [a = '', b = ''] = membersOf(made).map((member) => {
    const record = run.doubtAbout(made) === undefined ? run.recordOf(decision.type, member) : undefined;
    return record ? describeRecord(run.sync.mapping(decision.type), record) : describeMember(member);
  });
  if (decision.verdict === 'none') return `${a} has no counterpart at ${decision.provider}`;
  return `${a} is ${decision.verdict === 'same' ? '' : 'not '}${b}`;
}
