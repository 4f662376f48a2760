import type { Decision } from '../../model/decision.ts';
import type { RecordRef } from '../../model/record.ts';
import { identityChange } from '../identity.ts';
import type { Identity, MadeDecision, Move } from '../project.ts';

type Moved = ReadonlyMap<string, Move['ids'][number]>;

/** The moves of the steps in force. It says what a name from an earlier step is now. */
export class Moves {
  readonly #steps: { readonly number: number; readonly moves: readonly (Move & { byId: Moved })[] }[];

  constructor(steps: readonly { readonly number: number; readonly moves: readonly Move[] }[]) {
    this.#steps = steps.map(({ number, moves }) => ({
      number,
      moves: moves.map((move) => ({ ...move, byId: new Map(move.ids.map((ids) => [ids.from, ids])) })),
    }));
  }

  /** Whether a provider has numbered its records anew since the step `after`. */
  isRedealt(type: string, provider: string, after = 0): boolean {
    return this.#steps.some(
      ({ number, moves }) =>
        number > after && moves.some((move) => move.redealt && move.type === type && move.to === provider),
    );
  }

  /** Gives `ref` itself where it has not moved since the step `after`. */
  follow<Ref extends RecordRef>(after: number, type: string, ref: Ref, was?: Identity | null): Ref {
    let now = ref;
    for (const { number, moves } of this.#steps) {
      if (number <= after) continue;
      const start = now;
      for (const { type: moving, from, to, whole, byId } of moves) {
        if (moving !== type || from !== start.provider) continue;
        const moved = byId.get(start.id);
        // The id may have had another holder by then, who moves alone.
        if (moved && identityChange(was, moved.was) === 'none') now = { ...ref, provider: to, id: moved.to };
        else if (whole) now = { ...start, provider: to };
      }
    }
    return now;
  }

  /** A decision of the step `after`, in today's names. */
  restate(after: number, { decision, was }: MadeDecision): Decision {
    if (after >= (this.#steps.at(-1)?.number ?? 0)) return decision;
    const { type } = decision;
    const a = this.follow(after, type, decision.a, was[0]);
    if (decision.verdict !== 'none') {
      const b = this.follow(after, type, decision.b, was[1]);
      // Nothing is known of a record that was not loaded but its id.
      const lost = [a, b].find(({ provider }, at) => !was[at] && this.isRedealt(type, provider, after));
      const doubt = lost && `Since this was imported, ${lost.provider} has numbered its records anew.`;
      return { ...decision, a, b, ...(doubt && { doubt }) };
    }
    const [whole, ...seen] = ['', ...decision.seen].map((id) =>
      this.follow(after, type, { provider: decision.provider, id }),
    );
    const { provider } = seen[0] ?? whole ?? decision;
    return { ...decision, a, provider, seen: seen.map(({ id }) => id) };
  }
}
