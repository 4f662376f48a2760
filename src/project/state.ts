import type { Progress } from '../model/mapping.ts';
import type { ObjectType } from '../sync/index.ts';
import { nameFrom } from './decisions/authors.ts';
import type { DecisionsStep, Entry, PinnedIds, Project } from './log/entries.ts';
import { Pipeline } from './pipeline.ts';
import { MAX_PROJECT_BYTES } from './saved/size.ts';
import { columnsOf, PENDING_SNAPSHOT } from './upgrade/snapshot.ts';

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

/** So that no line of a project file outgrows the longest string. */
const IDS_PER_ENTRY = 500_000;

/** An open project. Every change, and undoing it, is an entry appended to the log. */
export class ProjectState extends Pipeline {
  readonly sizeLimit: number;
  by: string | undefined;
  /** Whether somebody may have seen entity ids that are not yet pinned. */
  areIdsKnown = false;
  /** The run that the project's snapshot was taken of. */
  snapshotOf = this.run;
  readonly #options: WorkspaceOptions;
  #pinnedAt: Entry | undefined;

  constructor(options: WorkspaceOptions) {
    super(options.types, options.onProgress);
    this.#options = options;
    this.by = nameFrom(options.by);
    this.sizeLimit = options.sizeLimit ?? MAX_PROJECT_BYTES;
  }

  get time(): string {
    return (this.#options.now?.() ?? new Date()).toISOString();
  }

  /** Gives the step's number. */
  async appendDecisions(step: Omit<DecisionsStep, 'kind' | 'time'>, ...ids: PinnedIds[]): Promise<number> {
    await this.append({ kind: 'decisions', time: this.time, ...step }, ...ids);
    return this.timeline.steps.length;
  }

  append(...entries: Entry[]): Promise<void> {
    return this.moveTo(this.extended(entries));
  }

  extended(entries: readonly Entry[], contents = this.project.contents): Project {
    return { ...this.project, log: [...this.project.log, ...entries], contents };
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
    if (entries.length > 0) this.adopt(this.extended(entries));
    this.#pinnedAt = this.project.log.at(-1);
  }

  /** The project as it is to be kept. Decisions can be played again, so only a new run needs a new snapshot. */
  toKeep(): Project {
    const isMissing = this.project.log.length > 0 && !this.project.snapshot;
    if (isMissing || this.snapshotOf !== this.run) this.takeSnapshot();
    return this.project;
  }

  /** The same, but while nothing has been decided or exported, the snapshot is left for later. */
  toKeepAtOnce(): Project {
    const canWait = this.snapshotOf !== this.run && this.project.log.every(({ kind }) => kind === 'files');
    return canWait ? { ...this.project, snapshot: PENDING_SNAPSHOT } : this.toKeep();
  }

  takeSnapshot(): void {
    this.project = {
      ...this.project,
      snapshot: { entries: this.project.log.length, types: columnsOf(this.run) },
    };
    this.snapshotOf = this.run;
  }
}
