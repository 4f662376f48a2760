import type { Mapping, Progress } from '../model/mapping.ts';
import type { Reading } from '../model/source.ts';
import { builtInTypes, type ObjectType } from '../sync/index.ts';
import { type DecisionEntry, DecisionLog } from './decisions/log.ts';
import { HeldDecisions } from './decisions/held.ts';
import { EntityIds } from './ids/entity-ids.ts';
import { SourceReader } from './sources/reader.ts';
import type { Entry, PinnedIds, Project, Settings } from './log/entries.ts';
import { Run } from './run.ts';
import { MAX_PROJECT_BYTES } from './saved/size.ts';
import type { Result } from './tables/merged.ts';
import { Timeline } from './log/timeline.ts';
import { columnsOf } from './upgrade/snapshot.ts';

export interface WorkspaceOptions {
  /** The object types to read and sync. To add your own, give `[...builtInTypes, yours]`. */
  readonly types?: readonly ObjectType[];
  readonly onProgress?: (progress: Progress) => void;
  /** The clock for the log. By default, the system's. */
  readonly now?: () => Date;
  /** The name of whoever makes the decisions. */
  readonly by?: string;
  /** @internal In bytes as saved. A project that is never saved needs none. */
  readonly sizeLimit?: number;
}

/** Of the time that a whole run takes. */
const READING_SHARE = 0.3;

/** So that no line of a project file outgrows the longest string. */
const IDS_PER_ENTRY = 500_000;

const NOTHING_READ: Reading = { records: {}, reports: [], setAside: [] };

export function syncsAlike(a: Settings, b: Settings): boolean {
  return JSON.stringify({ ...a, priority: null }) === JSON.stringify({ ...b, priority: null });
}

/** Programs without types can pass anything, and a log that held it could not be opened again. */
export function nameFrom(by: unknown): string | undefined {
  if (by !== undefined && typeof by !== 'string') throw new TypeError('`by` needs a name, as text.');
  return by?.trim() || undefined;
}

/** A project and all that is derived from it. Every change, and undoing it, is an entry appended to the log. */
export class ProjectState {
  project: Project = { log: [], contents: new Map() };
  timeline = new Timeline([]);
  decisions = new DecisionLog(this.timeline);
  readonly reader: SourceReader;
  readonly sizeLimit: number;
  run: Run;
  by: string | undefined;
  /** Whether somebody may have seen entity ids that are not yet pinned. */
  areIdsKnown = false;
  /** The run that the project's snapshot was taken of. */
  snapshotOf: Run;
  readonly #options: WorkspaceOptions;
  readonly #ids = new Map<string, EntityIds>();
  #held: readonly DecisionEntry[] = [];
  #asked = new WeakMap<Mapping, { held: HeldDecisions; mapping: Mapping }>();
  #pinnedAt: Entry | undefined;

  constructor(options: WorkspaceOptions) {
    const { types = builtInTypes, onProgress, sizeLimit = MAX_PROJECT_BYTES } = options;
    this.#options = options;
    const schemas = types.map(({ schema }) => schema);
    if (!schemas.some(({ type }) => type === 'team'))
      throw new RangeError('The types must include teams: give [...builtInTypes, yours].');
    this.reader = new SourceReader(schemas, ({ step, done }) =>
      onProgress?.({ step, done: done * READING_SHARE }),
    );
    this.run = this.snapshotOf = new Run(NOTHING_READ, { types });
    this.by = nameFrom(options.by);
    this.sizeLimit = sizeLimit;
  }

  get time(): string {
    return (this.#options.now?.() ?? new Date()).toISOString();
  }

  idsOf(type: string): EntityIds {
    const ids = this.#ids.get(type) ?? new EntityIds(type, this.timeline);
    this.#ids.set(type, ids);
    return ids;
  }

  /** The engine's mapping, with the questions about decisions that are held back. */
  mapping(type: string, acceptSuggestions?: boolean): Mapping {
    const mapping = this.run.sync.mapping(type, { acceptSuggestions });
    return this.#withHeld(mapping)?.mapping ?? mapping;
  }

  heldOn(type: string): HeldDecisions | undefined {
    return this.#withHeld(this.run.sync.mapping(type))?.held;
  }

  result(type: string, acceptSuggestions?: boolean): Result {
    const mapping = this.run.sync.mapping(type, { acceptSuggestions });
    const ids = this.idsOf(type);
    return { mapping, idOf: (entity) => ids.idOf(mapping, entity) };
  }

  runOn(reading: Reading, settings = this.timeline.settings): Run {
    const { types, onProgress } = this.#options;
    return new Run(reading, {
      types,
      settings,
      onProgress: ({ step, done }) =>
        onProgress?.({ step, done: READING_SHARE + done * (1 - READING_SHARE) }),
    });
  }

  /** Moves on to a project whose log continues this one's. Only the stages whose inputs differ run again. */
  async moveTo(project: Project): Promise<void> {
    const timeline = new Timeline(project.log);
    const reading =
      timeline.lastUpdate === this.timeline.lastUpdate
        ? this.run.reading
        : await this.reader.read(timeline.sources(), project.contents);
    const isSameRun = reading === this.run.reading && syncsAlike(timeline.settings, this.timeline.settings);
    this.adopt(project, isSameRun ? this.run : this.runOn(reading, timeline.settings));
  }

  append(...entries: Entry[]): Promise<void> {
    return this.moveTo(this.extended(entries));
  }

  extended(entries: readonly Entry[], contents = this.project.contents): Project {
    return { ...this.project, log: [...this.project.log, ...entries], contents };
  }

  /** Takes over a project with its run, which is brought into line with its decisions. */
  adopt(project: Project, run: Run): void {
    const timeline = new Timeline(project.log);
    if (!timeline.namesAlike(this.timeline)) {
      this.decisions = new DecisionLog(timeline);
      this.#ids.clear();
    }
    this.project = project;
    this.timeline = timeline;
    this.run = run;
    this.decisions.follow(timeline);
    for (const ids of this.#ids.values()) ids.follow(timeline);
    const standing = this.decisions.standing();
    run.obey(standing);
    this.#held = standing.filter((entry) => run.isHeld(entry));
    this.#asked = new WeakMap();
  }

  /** Logs the entity ids as they are now, since they are about to leave the program. */
  pinIds(): void {
    if (this.project.log.at(-1) === this.#pinnedAt) return;
    const entries: PinnedIds[] = [];
    for (const type of this.run.types) {
      const ids = this.idsOf(type).unpinned(this.run.sync.mapping(type));
      for (let at = 0; at < ids.length; at += IDS_PER_ENTRY)
        entries.push({ kind: 'ids', type, ids: ids.slice(at, at + IDS_PER_ENTRY) });
    }
    if (entries.length > 0) this.adopt(this.extended(entries), this.run);
    this.#pinnedAt = this.project.log.at(-1);
  }

  /** The project as it is to be kept. Decisions can be played again, so only a new run needs a new snapshot. */
  toKeep(): Project {
    const isMissing = this.project.log.length > 0 && !this.project.snapshot;
    if (isMissing || this.snapshotOf !== this.run) this.takeSnapshot();
    return this.project;
  }

  takeSnapshot(): void {
    this.project = {
      ...this.project,
      snapshot: { entries: this.project.log.length, types: columnsOf(this.run) },
    };
    this.snapshotOf = this.run;
  }

  #withHeld(mapping: Mapping) {
    const { type } = mapping.schema;
    if (this.#held.length > 0 && !this.#asked.has(mapping)) {
      const own = this.#held.filter(({ decision }) => decision.type === type);
      const held = new HeldDecisions(own, this.decisions, this.run, type);
      this.#asked.set(mapping, { held, mapping: own.length > 0 ? held.addedTo(mapping) : mapping });
    }
    return this.#asked.get(mapping);
  }
}
