import { range } from '../model/collections.ts';
import type { Decision } from '../model/decision.ts';
import type { Mapping, Progress } from '../model/mapping.ts';
import type { SyncSettings } from '../model/settings.ts';
import { Constraints } from './clusters/constraints.ts';
import { Resolution } from './clusters/resolution.ts';
import { NO_PAIRS } from './columns/record-pairs.ts';
import type { Evidence, SyncContext } from './comparison.ts';
import { SharedColumns } from './evidence/shared-columns/index.ts';
import { optionalEvidenceOf, withoutIgnored } from './evidence/switches.ts';
import { Mapper } from './explain/mapping.ts';
import { Candidates } from './layers/candidates.ts';
import type { ObjectType } from './object-type.ts';

/** The sync of one object type. Making one searches for its pairs, and weighs them. */
export class TypeSync {
  /** With the shared columns, and without the evidence that is switched off. */
  readonly type: ObjectType;
  readonly sharedColumns: SharedColumns;
  /** The type's own evidence that can be switched off. */
  readonly optional: readonly Evidence[];
  readonly context: SyncContext;
  readonly candidates: Candidates;
  readonly constraints: Constraints;
  readonly resolution: Resolution;
  /** As of the last fit, which is before any decision. */
  sureLinks = NO_PAIRS;
  readonly #mapper: Mapper;
  readonly #mappings = new Map<boolean, Mapping>();

  constructor(
    defined: ObjectType,
    context: SyncContext,
    settings: SyncSettings,
    onProgress?: (progress: Progress) => void,
  ) {
    this.optional = optionalEvidenceOf(defined);
    this.sharedColumns = new SharedColumns(defined, context);
    const type = (this.type = this.sharedColumns.addedTo(withoutIgnored(defined, context.ignored)));
    this.context = context;
    this.candidates = new Candidates(type, context, settings, onProgress);
    this.constraints = new Constraints(context.table, this.candidates.pairs);
    this.resolution = new Resolution(this.candidates, this.constraints, settings.autoLink);
    this.#mapper = new Mapper(type, this.candidates, this.constraints, context.teams);
  }

  learn(): void {
    const { revision } = this.sharedColumns;
    this.sureLinks = this.candidates.learn();
    this.context.sureLinks.set(this.type.schema.type, { table: this.context.table, pairs: this.sureLinks });
    // Teammates who resemble each other only in a shared column were passed over before it was found.
    if (this.sharedColumns.revision !== revision)
      this.candidates.search.regroup(range(this.context.table.size));
  }

  /** Catches up with teams that have moved, and gives the records affected. */
  follow(moved: ReadonlySet<number>): number[] {
    if (moved.size === 0) return [];
    const { table, schema, teams } = this.context;
    const roles = (schema.teamRoles ?? []).map((role) => teams.named(table, role));
    const hasMoved = (team: number): boolean => moved.has(team);
    return this.candidates.regroup(
      range(table.size).filter((record) => roles.some((of) => of[record]!.some(hasMoved))),
    );
  }

  /** Takes this type's among the decisions that now stand, and gives the records on which they have changed. */
  constrain(decisions: readonly Decision[]): number[] {
    return this.constraints.replace(decisions.filter(({ type }) => type === this.type.schema.type));
  }

  resolve(touched: readonly number[]): void {
    if (touched.length === 0) return;
    this.resolution.update(touched);
    this.#mappings.clear();
  }

  mapping(acceptSuggestions: boolean): Mapping {
    const { resolution } = this;
    let mapping = this.#mappings.get(acceptSuggestions);
    if (!mapping) {
      const partition = acceptSuggestions ? resolution.withSuggestions() : resolution.partition.copy();
      mapping = this.#mapper.mappingOf(partition, [...resolution.questions.values()].flat());
      this.#mappings.set(acceptSuggestions, mapping);
    }
    return mapping;
  }
}
