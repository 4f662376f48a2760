import type { Progress } from '../model/mapping.ts';
import type { Reading } from '../model/source.ts';
import { builtInTypes, type ObjectType } from '../sync/index.ts';
import { DecisionBook } from './decisions/book.ts';
import { EntityIds } from './entity-ids.ts';
import { SourceReader } from './files/reader.ts';
import type { Entry, PinnedIds, Project, Settings } from './project.ts';
import { Run } from './run.ts';
import type { Result } from './tables/merged.ts';
import { Timeline } from './timeline.ts';

export interface WorkspaceOptions {
  /** The object types to read and sync. To add your own, give `[...builtInTypes, yours]`. */
  readonly types?: readonly ObjectType[];
  readonly onProgress?: (progress: Progress) => void;
  /** The clock for the log. By default, the system's. */
  readonly now?: () => Date;
}

/** Of the time that a whole run takes. */
const READING_SHARE = 0.3;

const NOTHING_READ: Reading = { records: {}, reports: [], setAside: [] };

function syncsAlike(a: Settings, b: Settings): boolean {
  return JSON.stringify({ ...a, priority: null }) === JSON.stringify({ ...b, priority: null });
}

/** A project and all that is derived from it. Every change, and undoing it, is an entry appended to the log. */
export class State {
  project: Project = { log: [], contents: new Map() };
  timeline = new Timeline([]);
  book = new DecisionBook(this.timeline);
  readonly reader: SourceReader;
  run: Run;
  /** Whether somebody may have seen entity ids that are not yet pinned. */
  areIdsKnown = false;
  readonly #options: WorkspaceOptions;
  readonly #ids = new Map<string, EntityIds>();
  #pinnedAt: Entry | undefined;

  constructor(options: WorkspaceOptions) {
    const { types = builtInTypes, onProgress } = options;
    this.#options = options;
    const schemas = types.map(({ schema }) => schema);
    if (!schemas.some(({ type }) => type === 'team'))
      throw new RangeError('The types must include teams: give [...builtInTypes, yours].');
    this.reader = new SourceReader(schemas, ({ step, done }) =>
      onProgress?.({ step, done: done * READING_SHARE }),
    );
    this.run = new Run(NOTHING_READ, { types });
  }

  get time(): string {
    return (this.#options.now?.() ?? new Date()).toISOString();
  }

  idsOf(type: string): EntityIds {
    const ids = this.#ids.get(type) ?? new EntityIds(type, this.timeline);
    this.#ids.set(type, ids);
    return ids;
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
    return { log: [...this.project.log, ...entries], contents };
  }

  /** Takes over a project with its run, which is brought into line with its decisions. */
  adopt(project: Project, run: Run): void {
    const timeline = new Timeline(project.log);
    if (timeline.lastUpdate !== this.timeline.lastUpdate) {
      this.book = new DecisionBook(timeline);
      this.#ids.clear();
    }
    this.project = project;
    this.timeline = timeline;
    this.run = run;
    this.book.follow(timeline);
    for (const ids of this.#ids.values()) ids.follow(timeline);
    run.obey(this.book.standing());
  }

  /** Logs the entity ids as they are now, since they are about to leave the program. */
  pinIds(): void {
    if (this.project.log.at(-1) === this.#pinnedAt) return;
    const entries = this.run.types.flatMap((type): PinnedIds | [] => {
      const ids = this.idsOf(type).unpinned(this.run.sync.mapping(type));
      return ids.length > 0 ? { kind: 'ids', type, ids } : [];
    });
    if (entries.length > 0) this.adopt(this.extended(entries), this.run);
    this.#pinnedAt = this.project.log.at(-1);
  }
}
