import type { Decision } from '../model/decision.ts';
import type { Mapping } from '../model/mapping.ts';
import type { ProviderRecord, RecordRef } from '../model/record.ts';
import type { Schema } from '../model/schema.ts';
import type { Reading } from '../model/source.ts';
import { builtInTypes, Sync, type SyncOptions } from '../sync/index.ts';
import { hasTwoSides, refsOf } from './decisions/book.ts';
import { bridgeAbsent } from './decisions/bridge.ts';
import { describeIdentity, identityChange, identityOf } from './identity.ts';
import type { MadeDecision } from './project.ts';

/** A decision held against the present records. The engine knows decisions by identity, so each is made once. */
interface Checked {
  readonly decision: Decision;
  readonly namesAbsent: boolean;
}

/** One reading, synced under one set of settings. Decisions come and go without a new run. */
export class Run {
  readonly reading: Reading;
  readonly sync: Sync;
  readonly schemas: readonly Schema[];
  readonly #checked = new WeakMap<Decision, Checked>();
  /** For looking up records, which no decision changes. */
  readonly #firstMappings = new Map<string, Mapping>();
  #bridged = { from: [] as readonly Decision[], to: [] as readonly Decision[] };

  constructor(reading: Reading, options: Omit<SyncOptions, 'decisions'>) {
    this.reading = reading;
    this.schemas = (options.types ?? builtInTypes).map(({ schema }) => schema);
    this.sync = new Sync(reading.records, options);
  }

  /** The types that have records, in the order in which they are synced. */
  get types(): string[] {
    return this.schemas
      .map(({ type }) => type)
      .filter(
        (type) => (type === 'team' ? this.sync.mapping(type).entities : this.reading.records[type])?.length,
      );
  }

  recordOf(type: string, ref: RecordRef): ProviderRecord | undefined {
    if (!this.#firstMappings.has(type) && this.schemas.some((schema) => schema.type === type)) {
      this.#firstMappings.set(type, this.sync.mapping(type));
    }
    return this.#firstMappings.get(type)?.recordOf(ref);
  }

  /** Why a decision no longer binds, if so. */
  doubtAbout(made: MadeDecision): string | undefined {
    return this.#check(made).decision.doubt;
  }

  obey(standing: readonly MadeDecision[]): void {
    const whole: Decision[] = [];
    const partial: Decision[] = [];
    for (const made of standing) {
      const { decision, namesAbsent } = this.#check(made);
      // Two providers may since have become one.
      if (!hasTwoSides(decision)) continue;
      if (!namesAbsent) whole.push(decision);
      else if (decision.doubt === undefined) partial.push(decision);
    }
    const { from } = this.#bridged;
    if (partial.length !== from.length || partial.some((decision, at) => decision !== from[at])) {
      this.#bridged = { from: partial, to: bridgeAbsent(partial, (type, ref) => !!this.recordOf(type, ref)) };
    }
    this.sync.decide(whole.concat(this.#bridged.to));
  }

  #check({ decision, was }: MadeDecision): Checked {
    let checked = this.#checked.get(decision);
    if (checked) return checked;
    const schema = this.schemas.find(({ type }) => type === decision.type);
    const records = refsOf(decision).map((ref) => this.recordOf(decision.type, ref));
    const [doubt] = records.flatMap((record, at) => {
      const before = was[at];
      if (!schema || !record || !before) return [];
      const now = identityOf(schema, record);
      if (identityChange(before, now) === 'none') return [];
      return `When this was decided, ${record.provider}’s ${record.id} was ${describeIdentity(before)}. It is now ${describeIdentity(now)}.`;
    });
    checked = {
      decision: doubt === undefined ? decision : { ...decision, doubt },
      namesAbsent: records.includes(undefined),
    };
    this.#checked.set(decision, checked);
    return checked;
  }
}
