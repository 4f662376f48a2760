import type { Decision } from '../model/decision.ts';
import type { Mapping } from '../model/mapping.ts';
import type { ProviderRecord, RecordRef } from '../model/record.ts';
import type { Schema } from '../model/schema.ts';
import type { Reading } from '../model/source.ts';
import { type ObjectType, Sync, type SyncOptions } from '../sync/index.ts';
import { bridgeAbsent } from './decisions/bridge.ts';
import { check, type Checked } from './decisions/check.ts';
import { hasTwoSides } from './decisions/sides.ts';
import type { Restated } from './log/moves.ts';

/** One reading, synced under one set of settings. Decisions come and go without a new run. */
export class Run {
  readonly reading: Reading;
  readonly sync: Sync;
  readonly schemas: readonly Schema[];
  /** The engine knows decisions by identity, so each is checked once. */
  readonly #checked = new WeakMap<Decision, Checked>();
  /** For looking up records, which no decision changes. */
  readonly #firstMappings = new Map<string, Mapping>();
  #bridged = { from: [] as readonly Decision[], to: [] as readonly Decision[] };

  constructor(
    reading: Reading,
    types: readonly ObjectType[],
    options?: Pick<SyncOptions, 'settings' | 'onProgress'>,
  ) {
    this.reading = reading;
    this.schemas = types.map(({ schema }) => schema);
    this.sync = new Sync(reading.records, { types, ...options });
  }

  /** The types that have records, in the order in which they are synced. */
  get types(): string[] {
    return this.schemas
      .map(({ type }) => type)
      .filter(
        (type) => (type === 'team' ? this.sync.mapping(type).providers : this.reading.records[type])?.length,
      );
  }

  schemaOf(type: string): Schema | undefined {
    return this.schemas.find((schema) => schema.type === type);
  }

  recordOf(type: string, ref: RecordRef): ProviderRecord | undefined {
    if (!this.#firstMappings.has(type) && this.schemaOf(type))
      this.#firstMappings.set(type, this.sync.mapping(type));
    return this.#firstMappings.get(type)?.recordOf(ref);
  }

  check(made: Restated): Checked {
    const { decision } = made;
    let checked = this.#checked.get(decision);
    if (!checked) {
      checked = check(made, this.schemaOf(decision.type), (ref) => this.recordOf(decision.type, ref));
      this.#checked.set(decision, checked);
    }
    return checked;
  }

  /** Why a decision no longer binds, if so. */
  doubtAbout(made: Restated): string | undefined {
    return this.check(made).decision.doubt;
  }

  /** Whether a decision waits for someone to settle it: it is in conflict, or an upgrade has lost its record. */
  isHeld(made: Restated): boolean {
    return made.conflict === true || (made.lost !== undefined && this.check(made).lost !== undefined);
  }

  obey(standing: readonly Restated[]): void {
    const whole: Decision[] = [];
    const partial: Decision[] = [];
    for (const made of standing) {
      if (made.conflict) continue;
      const { decision, namesAbsent, lost } = this.check(made);
      if (lost) whole.push(...lost.obstacles);
      // Two providers may since have become one.
      else if (!hasTwoSides(decision)) continue;
      else if (!namesAbsent) whole.push(decision);
      else if (decision.doubt === undefined) partial.push(decision);
    }
    const { from } = this.#bridged;
    if (partial.length !== from.length || partial.some((decision, at) => decision !== from[at])) {
      this.#bridged = { from: partial, to: bridgeAbsent(partial, (type, ref) => !!this.recordOf(type, ref)) };
    }
    this.sync.decide(whole.concat(this.#bridged.to));
  }
}
