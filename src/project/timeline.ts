import { compareText } from '../model/order.ts';
import { Moves } from './moves/follow.ts';
import {
  DEFAULT_SETTINGS,
  type Entry,
  type PinnedIds,
  type Settings,
  type Source,
  type Step,
} from './project.ts';

export interface Numbered<S extends Step = Step> {
  readonly number: number;
  readonly step: S;
}

/** A log, played through: which steps are in force, and the sources and settings that they leave. */
export class Timeline {
  readonly steps: Numbered[] = [];
  /** The steps in force, oldest first. Undo takes the last. */
  readonly done: Numbered[] = [];
  /** Redo takes the last. */
  readonly undone: Numbered[] = [];
  /** `after` is the last step that was in force at the time, or 0. */
  readonly pinned: { readonly after: number; readonly entry: PinnedIds }[] = [];
  readonly #notes = new Map<number, string>();
  readonly #inForce: ReadonlySet<number>;

  constructor(log: readonly Entry[]) {
    for (const entry of log) this.#play(entry);
    this.#inForce = new Set([0, ...this.done.map(({ number }) => number)]);
  }

  isInForce(step: number): boolean {
    return this.#inForce.has(step);
  }

  noteOf(step: number): string | undefined {
    return (this.#notes.get(step) ?? this.steps[step - 1]?.step.note) || undefined;
  }

  /** The last step in force that changed files, or 0. */
  get lastUpdate(): number {
    return this.done.findLast(({ step }) => step.kind === 'files')?.number ?? 0;
  }

  moves(): Moves {
    return new Moves(
      this.done.flatMap(({ number, step }) =>
        step.kind === 'files' && step.moves ? { number, moves: step.moves } : [],
      ),
    );
  }

  get settings(): Settings {
    return (
      this.done.map(({ step }) => step).findLast((step) => step.kind === 'settings')?.settings ??
      DEFAULT_SETTINGS
    );
  }

  /** The sources in order of name: now, or as they were before a step. */
  sources(before = Infinity): Source[] {
    const byName = new Map<string, Source>();
    for (const { number, step } of this.done) {
      if (step.kind !== 'files' || number >= before) continue;
      for (const name of step.removed) byName.delete(name);
      for (const source of step.put) byName.set(source.name, source);
    }
    return [...byName.values()].sort((a, b) => compareText(a.name, b.name));
  }

  #play(entry: Entry): void {
    switch (entry.kind) {
      case 'undo':
        this.undone.push(...this.done.splice(-1));
        break;
      case 'redo':
        this.done.push(...this.undone.splice(-1));
        break;
      case 'note':
        this.#notes.set(entry.step, entry.note);
        break;
      case 'ids':
        this.pinned.push({ after: this.done.at(-1)?.number ?? 0, entry });
        break;
      default: {
        const numbered = { number: this.steps.length + 1, step: entry };
        this.steps.push(numbered);
        this.done.push(numbered);
        this.undone.length = 0;
      }
    }
  }
}
