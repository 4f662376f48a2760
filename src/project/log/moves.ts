import { lazy } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { type RecordRef, refOf } from '../../model/record.ts';
import { membersOf } from '../decisions/sides.ts';
import { identityChange, memberAt, memberKey } from '../records/identity.ts';
import type { FilesStep, MadeDecision, Member, Numbered, Upgrade } from './entries.ts';

/** When something was logged: at or after which step, and after how many upgrades. */
export interface LogPosition {
  readonly step: number;
  readonly upgrades: number;
}

/** What has become of a record that the log names. */
export interface Trace {
  readonly now: Member;
  /** Where `now` is lost, the records that it may be, or that it has been split into. */
  readonly successors: readonly Member[];
  readonly isSplit: boolean;
  /** The last step at which it is known to have been in the files, and its name at the time. */
  readonly seen: { readonly step: number; readonly as: Member };
}

/** A decision in today's names. */
export interface Restated extends MadeDecision {
  /** For each of its records that an upgrade has lost, the records that it may be. */
  readonly lost?: readonly (readonly Member[] | undefined)[];
}

/** An update of files or an upgrade, as it renames records. */
interface Renaming {
  isAfter(since: LogPosition): boolean;
  apply(type: string, trace: Trace): Trace;
}

const NO_SUCCESSORS: readonly Member[] = [];

export function traceFrom(step: number, member: Member): Trace {
  return { now: member, successors: NO_SUCCESSORS, isSplit: false, seen: { step, as: member } };
}

function byUpdate({ number, step: { moves = [] } }: Numbered<FilesStep>): Renaming {
  const indexed = moves.map((move) => ({ ...move, byId: new Map(move.ids.map((ids) => [ids.from, ids])) }));
  return {
    isAfter: ({ step }) => number > step,
    apply(type, trace) {
      const { provider, id, was } = trace.now;
      const move = indexed.find((one) => one.type === type && one.from === provider);
      const moved = move?.byId.get(id);
      // The id may have had another holder by then, who moves alone.
      if (move && moved && identityChange(was, moved.was) === 'none')
        return traceFrom(number, memberAt({ provider: move.to, id: moved.to }, was));
      return move?.whole ? { ...trace, now: { ...trace.now, provider: move.to } } : trace;
    },
  };
}

function byUpgrade({ rereads }: Upgrade, after: number, place: number): Renaming {
  const byMember = lazy(() => new Map(rereads.map((one) => [`${one.type} ${memberKey(one.from)}`, one])));
  return {
    isAfter: ({ upgrades }) => place >= upgrades && rereads.length > 0,
    apply(type, trace) {
      const reread = byMember().get(`${type} ${memberKey(trace.now)}`);
      if (!reread) return trace;
      const { how, to } = reread;
      if (how === 'followed' && to[0]) return traceFrom(after, to[0]);
      return { ...trace, now: { ...trace.now, lost: true }, successors: to, isSplit: how === 'split' };
    },
  };
}

/** The moves of the steps in force, and all upgrades. It says what a name from an earlier step is now. */
export class Moves {
  readonly #steps: readonly Numbered<FilesStep>[];
  /** In the order of the log. */
  readonly #renamings: readonly Renaming[];

  constructor(
    updates: readonly Numbered<FilesStep>[],
    upgrades: readonly { after: number; entry: Upgrade }[],
  ) {
    const steps = updates.filter(({ step }) => step.moves);
    const stepsAfter = (count: number) => steps.filter((step) => step.upgrades === count).map(byUpdate);
    this.#steps = steps;
    this.#renamings = [
      ...stepsAfter(0),
      ...upgrades.flatMap(({ entry, after }, at) => [byUpgrade(entry, after, at), ...stepsAfter(at + 1)]),
    ];
  }

  /** Whether a provider has numbered its records anew since the step `after`. */
  isRedealt(type: string, provider: string, after = 0): boolean {
    return this.#steps.some(
      ({ number, step }) =>
        number > after &&
        step.moves?.some((move) => move.redealt && move.type === type && move.to === provider),
    );
  }

  trace(since: LogPosition, type: string, member: Member): Trace {
    let trace = traceFrom(since.step, member);
    for (const renaming of this.#renamings) {
      if (!renaming.isAfter(since)) continue;
      if (trace.successors.length > 0)
        trace = {
          ...trace,
          successors: trace.successors.map((successor) => renaming.apply(type, traceFrom(0, successor)).now),
        };
      trace = renaming.apply(type, trace);
    }
    return trace;
  }

  /** The traces of a decision's records; and for "no counterpart", of its provider and the ids seen there. */
  tracesOf(since: LogPosition, made: MadeDecision): { sides: Trace[]; seen: Trace[] } {
    const { decision } = made;
    const trace = (member: Member) => this.trace(since, decision.type, member);
    const sides = membersOf(made).map(trace);
    if (decision.verdict !== 'none') return { sides, seen: [] };
    return { sides, seen: ['', ...decision.seen].map((id) => trace({ provider: decision.provider, id })) };
  }

  /** Gives `made` itself where nothing has been renamed since. */
  restate(since: LogPosition, made: MadeDecision): Restated {
    const { decision } = made;
    if (!this.#renamings.some((renaming) => renaming.isAfter(since))) return made;
    const { sides, seen } = this.tracesOf(since, made);
    const [a = decision.a, b = a] = sides.map(({ now }) => refOf(now));
    const restated = {
      ...made,
      was: sides.map(({ now }) => now.was ?? null),
      lost: sides.map(({ now, successors }) => (now.lost ? successors : undefined)),
    };
    if (decision.verdict === 'none') {
      const [whole, ...others] = seen.map(({ now }) => now);
      const { provider } = others[0] ?? whole ?? decision;
      const ids = others.flatMap(({ id, lost }) => (lost ? [] : id));
      return { ...restated, decision: { ...decision, a, provider, seen: ids } };
    }
    return { ...restated, decision: { ...decision, a, b, ...this.#doubt(since, made, [a, b]) } };
  }

  /** Nothing is known of a record that was not loaded but its id. */
  #doubt({ step }: LogPosition, { decision, was }: MadeDecision, refs: RecordRef[]): Pick<Decision, 'doubt'> {
    const stale = refs.find(({ provider }, at) => !was[at] && this.isRedealt(decision.type, provider, step));
    return stale
      ? { doubt: `Since this was imported, ${stale.provider} has numbered its records anew.` }
      : {};
  }
}
