import { lazy } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { keyOf, type RecordRef, refOf } from '../../model/record.ts';
import { identityChange } from '../records/identity.ts';
import type { Identity, MadeDecision, Member, Move, Upgrade } from './entries.ts';

/** When something was logged: at or after which step, and after how many upgrades. */
export interface Since {
  readonly step: number;
  readonly upgrades: number;
}

/** What has become of a record that the log names. */
export interface Trail {
  readonly now: Member;
  /** Where `now` is lost, the records that it may be, or that it has been split into. */
  readonly heirs: readonly Member[];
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
  isAfter(since: Since): boolean;
  apply(type: string, trail: Trail): Trail;
}

interface MovingStep {
  readonly number: number;
  readonly upgrades: number;
  readonly moves: readonly Move[];
}

const NO_HEIRS: readonly Member[] = [];

function trailFrom(step: number, member: Member): Trail {
  return { now: member, heirs: NO_HEIRS, isSplit: false, seen: { step, as: member } };
}

/** One id may have stood for several records, one after another. */
export function memberKey({ was, ...ref }: Member): string {
  return was ? [keyOf(ref), was.date, ...was.names].join('\u001e') : keyOf(ref);
}

/** A record of a decision, with who it was. */
export function memberAt(ref: RecordRef, was: Identity | null | undefined): Member {
  return was ? { ...refOf(ref), was } : refOf(ref);
}

function byUpdate({ number, moves }: MovingStep): Renaming {
  const indexed = moves.map((move) => ({ ...move, byId: new Map(move.ids.map((ids) => [ids.from, ids])) }));
  return {
    isAfter: ({ step }) => number > step,
    apply(type, trail) {
      const { provider, id, was } = trail.now;
      const move = indexed.find((one) => one.type === type && one.from === provider);
      const moved = move?.byId.get(id);
      // The id may have had another holder by then, who moves alone.
      if (move && moved && identityChange(was, moved.was) === 'none')
        return trailFrom(number, memberAt({ provider: move.to, id: moved.to }, was));
      return move?.whole ? { ...trail, now: { ...trail.now, provider: move.to } } : trail;
    },
  };
}

function byUpgrade({ rereads }: Upgrade, after: number, place: number): Renaming {
  const byMember = lazy(() => new Map(rereads.map((one) => [`${one.type} ${memberKey(one.from)}`, one])));
  return {
    isAfter: ({ upgrades }) => place >= upgrades && rereads.length > 0,
    apply(type, trail) {
      const reread = byMember().get(`${type} ${memberKey(trail.now)}`);
      if (!reread) return trail;
      const { how, to } = reread;
      if (how === 'followed' && to[0]) return trailFrom(after, to[0]);
      return { ...trail, now: { ...trail.now, lost: true }, heirs: to, isSplit: how === 'split' };
    },
  };
}

/** The moves of the steps in force, and all upgrades. It says what a name from an earlier step is now. */
export class Moves {
  readonly #steps: readonly MovingStep[];
  /** In the order of the log. */
  readonly #renamings: readonly Renaming[];

  constructor(steps: readonly MovingStep[], upgrades: readonly { after: number; entry: Upgrade }[]) {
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
      ({ number, moves }) =>
        number > after && moves.some((move) => move.redealt && move.type === type && move.to === provider),
    );
  }

  trail(since: Since, type: string, member: Member): Trail {
    let trail = trailFrom(since.step, member);
    for (const renaming of this.#renamings) {
      if (!renaming.isAfter(since)) continue;
      if (trail.heirs.length > 0)
        trail = { ...trail, heirs: trail.heirs.map((heir) => renaming.apply(type, trailFrom(0, heir)).now) };
      trail = renaming.apply(type, trail);
    }
    return trail;
  }

  /** The trails of a decision's records; and for "no counterpart", of its provider and the ids seen there. */
  trailsOf(since: Since, { decision, was }: MadeDecision): { sides: Trail[]; seen: Trail[] } {
    const trail = (member: Member) => this.trail(since, decision.type, member);
    const a = trail(memberAt(decision.a, was[0]));
    if (decision.verdict !== 'none') return { sides: [a, trail(memberAt(decision.b, was[1]))], seen: [] };
    return {
      sides: [a],
      seen: ['', ...decision.seen].map((id) => trail({ provider: decision.provider, id })),
    };
  }

  /** Gives `made` itself where nothing has been renamed since. */
  restate(since: Since, made: MadeDecision): Restated {
    const { decision } = made;
    if (!this.#renamings.some((renaming) => renaming.isAfter(since))) return made;
    const { sides, seen } = this.trailsOf(since, made);
    const [a = decision.a, b = a] = sides.map(({ now }) => refOf(now));
    const restated = {
      ...made,
      was: sides.map(({ now }) => now.was ?? null),
      lost: sides.map(({ now, heirs }) => (now.lost ? heirs : undefined)),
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
  #doubt({ step }: Since, { decision, was }: MadeDecision, refs: RecordRef[]): Pick<Decision, 'doubt'> {
    const stale = refs.find(({ provider }, at) => !was[at] && this.isRedealt(decision.type, provider, step));
    return stale
      ? { doubt: `Since this was imported, ${stale.provider} has numbered its records anew.` }
      : {};
  }
}
