import { addTo } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { isSameRef, keyOf, type RecordRef } from '../../model/record.ts';
import type { Moves } from '../moves/follow.ts';
import type { MadeDecision } from '../project.ts';
import type { Timeline } from '../timeline.ts';

export interface BookEntry extends MadeDecision {
  readonly id: string;
  readonly step: number;
}

export type Fate = 'standing' | 'superseded' | 'taken back' | 'undone';

export function refsOf(decision: Decision): RecordRef[] {
  return decision.verdict === 'none' ? [decision.a] : [decision.a, decision.b];
}

export function typedKey(type: string, ref: RecordRef): string {
  return `${type}\u001f${keyOf(ref)}`;
}

/** Whether it names two records, or a record and another provider. */
export function hasTwoSides(decision: Decision): boolean {
  return decision.verdict === 'none'
    ? decision.provider !== decision.a.provider
    : !isSameRef(decision.a, decision.b);
}

/** Every decision ever made, in its records' present names, and what has become of it. */
export class DecisionBook {
  /** By step, from 0. */
  readonly #bySteps: BookEntry[][] = [];
  readonly #byRecord = new Map<string, BookEntry[]>();
  readonly #moves: Moves;
  #withdrawn = new Map<string, Fate>();
  #timeline: Timeline;

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
    this.#moves = timeline.moves();
    this.follow(timeline);
  }

  /** Catches up with a log that has grown, but has the same files in force. */
  follow(timeline: Timeline): void {
    this.#timeline = timeline;
    for (const { number, step } of timeline.steps.slice(this.#bySteps.length)) {
      const made = step.kind === 'decisions' ? step.made : [];
      const entries = made.map((one, at) => ({
        decision: this.#moves.restate(number, one),
        was: one.was,
        id: `${number}.${at + 1}`,
        step: number,
      }));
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

  madeIn(step: number): readonly BookEntry[] {
    return this.#bySteps[step - 1] ?? [];
  }

  find(id: string): BookEntry | undefined {
    const [step = 0, place = 0] = id.split('.').map(Number);
    return this.madeIn(step)[place - 1];
  }

  fateOf({ id, step }: BookEntry): Fate {
    return this.#timeline.isInForce(step) ? (this.#withdrawn.get(id) ?? 'standing') : 'undone';
  }

  /** Oldest first. */
  standing(): BookEntry[] {
    return this.#timeline.done.flatMap(({ number }) =>
      this.madeIn(number).filter(({ id }) => !this.#withdrawn.has(id)),
    );
  }

  standingOn(type: string, ref: RecordRef): BookEntry[] {
    return (
      this.#byRecord.get(typedKey(type, ref))?.filter((entry) => this.fateOf(entry) === 'standing') ?? []
    );
  }
}
