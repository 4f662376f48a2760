import { compareText } from '../../model/order.ts';
import { DEFAULT_SYNC_SETTINGS } from '../../model/settings.ts';
import type { Entry, FilesStep, Numbered, PinnedIds, Revision, Settings, Upgrade } from './entries.ts';
import { type LogPosition, Moves } from './moves.ts';

const DEFAULT_SETTINGS: Settings = { ...DEFAULT_SYNC_SETTINGS, priority: {}, ignoredColumns: {} };

/** A log, played through: which steps are in force, and the sources and settings that they leave. */
export class Timeline {
  readonly steps: Numbered[] = [];
  /** The steps in force, oldest first. Undo takes the last. */
  readonly done: Numbered[] = [];
  /** Those of them that changed files. */
  readonly updates: readonly Numbered<FilesStep>[];
  /** Redo takes the last. */
  readonly undone: Numbered[] = [];
  readonly pinned: { readonly since: LogPosition; readonly entry: PinnedIds }[] = [];
  /** `after` is the last step that was in force at the time, or 0. */
  readonly upgrades: { readonly after: number; readonly entry: Upgrade }[] = [];
  /** The ids of the questions put off, in the order in which they come round again. */
  readonly skipped = new Set<string>();
  readonly #notes = new Map<number, string>();
  readonly #inForce: ReadonlySet<number>;

  constructor(log: readonly Entry[]) {
    for (const entry of log) this.#play(entry);
    this.updates = this.done.filter((one): one is Numbered<FilesStep> => one.step.kind === 'files');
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
    return this.updateAsOf(Infinity);
  }

  /** Likewise, of the steps up to this one. */
  updateAsOf(last: number): number {
    return this.updates.findLast(({ number }) => number <= last)?.number ?? 0;
  }

  /** Whether the records that the log names go by the same names in both. */
  namesAlike(other: Timeline): boolean {
    return this.lastUpdate === other.lastUpdate && this.upgrades.length === other.upgrades.length;
  }

  /** Whether one run serves both. The providers' priority bears only on the tables. */
  syncsAlike(other: Timeline): boolean {
    const [a, b] = [this, other].map(({ settings }) => JSON.stringify({ ...settings, priority: null }));
    return this.lastUpdate === other.lastUpdate && a === b;
  }

  moves(): Moves {
    return new Moves(this.updates, this.upgrades);
  }

  /** A provider keeps its priority under a new name. */
  get settings(): Settings {
    const last = this.done.findLast(({ step }) => step.kind === 'settings');
    if (last?.step.kind !== 'settings') return DEFAULT_SETTINGS;
    // Earlier releases logged no `ignoredColumns`.
    const settings = { ...DEFAULT_SETTINGS, ...last.step.settings };
    const renames = this.updates.flatMap(({ number, step: { moves = [] } }) =>
      number > last.number ? moves.filter(({ whole }) => whole) : [],
    );
    if (renames.length === 0) return settings;
    const renamed = (provider: string) =>
      renames.reduce((name, { from, to }) => (name === from ? to : name), provider);
    const priority = Object.entries(settings.priority).map(
      ([field, order]) => [field, order.map(renamed)] as const,
    );
    return { ...settings, priority: Object.fromEntries(priority) };
  }

  /** The sources in order of name: now, or as they were before a step. */
  sources(before = Infinity): Revision[] {
    const byName = new Map<string, Revision>();
    for (const { number, step } of this.updates) {
      if (number >= before) break;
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
        this.pinned.push({
          since: { step: this.done.at(-1)?.number ?? 0, upgrades: this.upgrades.length },
          entry,
        });
        break;
      case 'upgrade':
        this.upgrades.push({ after: this.done.at(-1)?.number ?? 0, entry });
        break;
      case 'skip':
        this.skipped.delete(entry.question);
        this.skipped.add(entry.question);
        break;
      case 'shed':
        break;
      default: {
        const numbered = { number: this.steps.length + 1, step: entry, upgrades: this.upgrades.length };
        this.steps.push(numbered);
        this.done.push(numbered);
        this.undone.length = 0;
      }
    }
  }
}
