import type { Mapping, Progress } from '../model/mapping.ts';
import type { Reading } from '../model/source.ts';
import { builtInTypes, type ObjectType } from '../sync/index.ts';
import { heldAmong, type HeldDecisions } from './decisions/held.ts';
import { DecisionLog } from './decisions/log.ts';
import { EntityIds } from './ids/entity-ids.ts';
import type { Project } from './log/entries.ts';
import { Timeline } from './log/timeline.ts';
import { Run } from './run.ts';
import { SourceReader } from './sources/reader.ts';
import type { Result } from './tables/merged.ts';

/** Of the time that a whole run takes. */
const READING_SHARE = 0.3;

/** All that is derived from a project, in order: log → sources read → sync → decisions obeyed → ids and tables. */
export class Pipeline {
  project: Project = { log: [], contents: new Map() };
  timeline = new Timeline([]);
  readonly reader: SourceReader;
  run: Run;
  decisions = new DecisionLog(this.timeline);
  #held: (mapping: Mapping) => HeldDecisions;
  readonly #ids = new Map<string, EntityIds>();
  readonly #types: readonly ObjectType[];
  readonly #onProgress?: (progress: Progress) => void;

  constructor(types = builtInTypes, onProgress?: (progress: Progress) => void) {
    if (!types.some(({ schema }) => schema.type === 'team'))
      throw new RangeError('The types must include teams: give [...builtInTypes, yours].');
    this.#types = types;
    this.#onProgress = onProgress;
    this.run = new Run({ records: {}, reports: [], setAside: [] }, types);
    this.reader = new SourceReader(this.run.schemas, ({ step, done }) =>
      onProgress?.({ step, done: done * READING_SHARE }),
    );
    this.#held = heldAmong([], this.decisions, this.run);
  }

  /** Moves on to a project whose log continues this one's. Only the stages whose inputs differ run again. */
  async moveTo(project: Project): Promise<void> {
    const timeline = new Timeline(project.log);
    const reading =
      timeline.lastUpdate === this.timeline.lastUpdate
        ? this.run.reading
        : await this.reader.read(timeline.sources(), project.contents);
    const run = timeline.syncsAlike(this.timeline) ? this.run : this.runOn(reading, timeline.settings);
    this.adopt(project, { timeline, run });
  }

  runOn(reading: Reading, settings = this.timeline.settings): Run {
    return new Run(reading, this.#types, {
      settings,
      onProgress: ({ step, done }) =>
        this.#onProgress?.({ step, done: READING_SHARE + done * (1 - READING_SHARE) }),
    });
  }

  /** Takes over a project with the stages that are `ready` for it, and has its run obey its decisions. */
  adopt(project: Project, ready: Partial<Pick<Pipeline, 'timeline' | 'run' | 'decisions'>> = {}): void {
    const { timeline = new Timeline(project.log), run = this.run } = ready;
    if (!timeline.namesAlike(this.timeline)) {
      this.decisions = ready.decisions ?? new DecisionLog(timeline);
      this.#ids.clear();
    }
    this.project = project;
    this.timeline = timeline;
    this.run = run;
    this.decisions.follow(timeline);
    for (const ids of this.#ids.values()) ids.follow(timeline);
    const standing = this.decisions.standing();
    run.obey(standing);
    this.#held = heldAmong(standing, this.decisions, run);
  }

  heldOn(type: string): HeldDecisions {
    return this.#held(this.run.sync.mapping(type));
  }

  /** The engine's mapping, with the questions about decisions that are held back. */
  mapping(type: string, acceptSuggestions?: boolean): Mapping {
    return this.#held(this.run.sync.mapping(type, { acceptSuggestions })).withQuestions;
  }

  idsOf(type: string): EntityIds {
    const ids = this.#ids.get(type) ?? new EntityIds(type, this.timeline);
    this.#ids.set(type, ids);
    return ids;
  }

  /** What the tables are made of. */
  result(type: string, acceptSuggestions?: boolean): Result {
    const mapping = this.run.sync.mapping(type, { acceptSuggestions });
    const ids = this.idsOf(type);
    return { mapping, idOf: (entity) => ids.idOf(mapping, entity) };
  }
}
