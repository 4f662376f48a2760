import { addTo } from '../../model/collections.ts';
import type { Authorship } from '../../model/decision.ts';
import type { RecordRef } from '../../model/record.ts';
import type { DecisionsStep, MadeDecision } from '../log/entries.ts';
import type { LogPosition, Moves, Restated } from '../log/moves.ts';
import type { Timeline } from '../log/timeline.ts';
import { refsOf, typedKey } from './sides.ts';

export interface DecisionEntry extends Restated {
  readonly id: string;
  readonly step: number;
  readonly authorship: Authorship;
}

export type DecisionState = 'standing' | 'superseded' | 'taken back' | 'undone';

/** Version 1 knew no names, and tells the rest by the step. */
function authorshipOf({ authorship, decision }: MadeDecision, { made, title }: DecisionsStep): Authorship {
  if (authorship) return authorship;
  if (decision.imported) return { how: 'import', from: /^Imported (.+)/.exec(title)?.[1] };
  return { how: made.length > 1 ? 'bulk' : 'singly' };
}

/** Every decision ever made, in its records' present names, and what has become of it. */
export class DecisionLog {
  /** By step, from 0. */
  readonly #bySteps: DecisionEntry[][] = [];
  readonly #byRecord = new Map<string, DecisionEntry[]>();
  readonly #moves: Moves;
  readonly #heldByUpgrades: ReadonlySet<string>;
  #withdrawn = new Map<string, DecisionState>();
  #timeline: Timeline;

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
    this.#moves = timeline.moves();
    this.#heldByUpgrades = new Set(timeline.upgrades.flatMap(({ entry }) => entry.held));
    this.follow(timeline);
  }

  /** Catches up with a log that has grown, but has the same files in force. */
  follow(timeline: Timeline): void {
    this.#timeline = timeline;
    for (const { number, step, upgrades } of timeline.steps.slice(this.#bySteps.length)) {
      const entries = step.kind === 'decisions' ? this.#entriesOf(step, { step: number, upgrades }) : [];
      this.#bySteps.push(entries);
      for (const entry of entries) {
        for (const ref of refsOf(entry.decision))
          addTo(this.#byRecord, typedKey(entry.decision.type, ref), entry);
      }
    }
    this.#withdrawn = new Map();
    for (const { step } of timeline.done) {
      if (step.kind !== 'decisions') continue;
      for (const id of step.withdrawn)
        this.#withdrawn.set(id, step.made.length > 0 ? 'superseded' : 'taken back');
    }
  }

  /** Oldest first, whatever has become of them. */
  all(): DecisionEntry[] {
    return this.#bySteps.flat();
  }

  madeIn(step: number): readonly DecisionEntry[] {
    return this.#bySteps[step - 1] ?? [];
  }

  find(id: string): DecisionEntry | undefined {
    const [step = 0, place = 0] = id.split('.').map(Number);
    return this.madeIn(step)[place - 1];
  }

  stateOf({ id, step }: DecisionEntry): DecisionState {
    return this.#timeline.isInForce(step) ? (this.#withdrawn.get(id) ?? 'standing') : 'undone';
  }

  /** Oldest first. */
  standing(): DecisionEntry[] {
    return this.#timeline.done.flatMap(({ number }) =>
      this.madeIn(number).filter(({ id }) => !this.#withdrawn.has(id)),
    );
  }

  /** Whatever has become of them. */
  on(type: string, ref: RecordRef): readonly DecisionEntry[] {
    return this.#byRecord.get(typedKey(type, ref)) ?? [];
  }

  standingOn(type: string, ref: RecordRef): DecisionEntry[] {
    return this.on(type, ref).filter((entry) => this.stateOf(entry) === 'standing');
  }

  #entriesOf(step: DecisionsStep, since: LogPosition): DecisionEntry[] {
    return step.made.map((made, at) => {
      const id = `${since.step}.${at + 1}`;
      return {
        ...this.#moves.restate(since, made),
        ...(this.#heldByUpgrades.has(id) && { conflict: true }),
        authorship: authorshipOf(made, step),
        id,
        step: since.step,
      };
    });
  }
}
