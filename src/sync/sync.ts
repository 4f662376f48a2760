import type { Candidate } from '../model/candidate.ts';
import { range } from '../model/collections.ts';
import type { Decision } from '../model/decision.ts';
import type { EvidenceColumn } from '../model/evidence-column.ts';
import type { Layer } from '../model/layer.ts';
import type { LayerCount, Mapping, Progress } from '../model/mapping.ts';
import type { RecordRef, Records } from '../model/record.ts';
import { DEFAULT_SYNC_SETTINGS, LOWEST_AUTO_LINK, type SyncSettings } from '../model/settings.ts';
import { firstTeamOf, type TypeTable } from './columns/mentions.ts';
import { RecordTable } from './columns/record-table.ts';
import { Teams } from './columns/teams.ts';
import type { SureLinks, SyncContext, Votes } from './comparison.ts';
import { evidenceColumnsOf } from './explain/evidence-columns.ts';
import { candidatesOf, compareRecords, layerCountsOf } from './explain/lookups.ts';
import type { ObjectType } from './object-type.ts';
import { TypeSync } from './type-sync.ts';
import { builtInTypes } from './types/index.ts';
import { teamType } from './types/team.ts';
import { TeamSync } from './votes/team-sync.ts';

export interface SyncOptions {
  /** The object types to sync. Teams are always among them. */
  readonly types?: readonly ObjectType[];
  readonly settings?: SyncSettings;
  readonly decisions?: readonly Decision[];
  readonly onProgress?: (progress: Progress) => void;
}

/** Teams and the other types take turns to learn from each other; real files settle in two. */
const MOST_ROUNDS = 4;

/**
 * Syncs the records of several providers. Weights are learnt once, from the records alone,
 * so a decision changes only what it touches, and taking it back restores the earlier result exactly.
 */
export class Sync {
  readonly #teams: TypeSync;
  readonly #teamSync: TeamSync;
  readonly #others: readonly TypeSync[];

  constructor(
    records: Records,
    { types = builtInTypes, settings = DEFAULT_SYNC_SETTINGS, decisions = [], onProgress }: SyncOptions = {},
  ) {
    if (!(settings.autoLink >= LOWEST_AUTO_LINK))
      throw new RangeError(`autoLink must be at least ${LOWEST_AUTO_LINK}.`);
    const report = (step: string, done: number): void => onProgress?.({ step, done });
    const others = types.filter(({ schema }) => schema.type !== 'team');
    const ownTeamType = types.find(({ schema }) => schema.type === 'team') ?? teamType;

    // Number the records, and list the teams that they name.
    report('Comparing teams', 0);
    const tables = others.map(({ schema }) => ({
      schema,
      table: new RecordTable(records[schema.type] ?? [], (record) => firstTeamOf(record, schema)),
    }));
    const shared = {
      teams: new Teams(records.team ?? [], tables),
      votes: new Map<string, Votes>(),
      sureLinks: new Map<string, SureLinks>(),
    };
    const contextOf = ({ schema, table }: TypeTable): SyncContext => ({
      schema,
      table,
      ignored: settings.ignoredColumns?.[schema.type] ?? [],
      ...shared,
    });
    const contexts = tables.map(contextOf);

    // Resolve the teams as far as names and fixtures go, since the other types are searched team by team.
    this.#teams = new TypeSync(
      ownTeamType,
      contextOf({ schema: ownTeamType.schema, table: shared.teams.table }),
      settings,
    );
    const voting = contexts.flatMap((context, at) => {
      const voter = context.table.size > 0 && others[at]!.voter?.(context);
      return voter ? { context, voter } : [];
    });
    this.#teamSync = new TeamSync(this.#teams, voting);
    this.#teamSync.learn([]);

    // Search for the other types' pairs, and weigh them.
    const total = tables.reduce((sum, { table }) => sum + table.size, 0);
    let compared = 0;
    this.#others = contexts.map((context, at) => {
      const { size } = context.table;
      const own = ({ step, done }: Progress): void =>
        report(step, 0.15 + (0.55 * (compared + done * size)) / total);
      if (size > 0) own({ step: `Indexing ${context.schema.plural}`, done: 0 });
      const sync = new TypeSync(others[at]!, context, settings, own);
      compared += size;
      return sync;
    });

    // Fit the weights to the sure links, and let those vote on the teams, until the teams stay as they are.
    for (let round = 0; round < MOST_ROUNDS; round++) {
      report('Weighing the evidence', 0.7 + (0.2 * round) / MOST_ROUNDS);
      for (const other of this.#others) other.learn();
      const moved = this.#teamsMovedBy(() => this.#teamSync.learn(this.#others));
      for (const other of this.#others) other.follow(moved);
      if (moved.size === 0 && round > 0) break;
    }

    // Count rivals, link what is sure, and ask about the rest.
    report('Linking', 0.9);
    this.#apply(decisions, true);
    report('Linking', 1);
  }

  /** Takes all the decisions that now stand. Those that are the same objects as before cost nothing. */
  decide(decisions: readonly Decision[]): void {
    this.#apply(decisions, false);
  }

  mapping(
    type: string,
    { acceptSuggestions = false }: { readonly acceptSuggestions?: boolean } = {},
  ): Mapping {
    return this.#of(type).mapping(acceptSuggestions);
  }

  /** Weighs any two records, candidates or not. Undefined where either is absent. */
  compare(type: string, a: RecordRef, b: RecordRef): Candidate | undefined {
    return compareRecords(this.#of(type), a, b);
  }

  /** The candidates of a record's whole entity, best first, with weak and rejected ones. */
  candidatesOf(type: string, ref: RecordRef): readonly Candidate[] {
    return candidatesOf(this.#of(type), ref);
  }

  layerCounts(type: string): readonly LayerCount[] {
    return layerCountsOf(this.#of(type), this.layers(type));
  }

  /** A type's layers as defined, before the changes in the settings. */
  layers(type: string): readonly Layer[] {
    return this.#of(type).type.layers;
  }

  /** What counts as evidence for a type and can be switched off, and what is switched off. */
  evidenceColumns(type: string): EvidenceColumn[] {
    return evidenceColumnsOf(this.#of(type));
  }

  /** The ids of a type's own evidence that can be switched off, whether or not the files have it. */
  optionalEvidence(type: string): string[] {
    return this.#of(type).optional.map(({ id }) => id);
  }

  #of(type: string): TypeSync {
    const found = [this.#teams, ...this.#others].find((own) => own.type.schema.type === type);
    if (!found) throw new RangeError(`There is no object type "${type}".`);
    return found;
  }

  #teamsMovedBy(change: () => void): Set<number> {
    const { teams } = this.#teams.context;
    const before = teams.clusters;
    change();
    return teams.clusters.movedSince(before);
  }

  #apply(decisions: readonly Decision[], isFirst: boolean): void {
    const areTeamsDecided = this.#teams.constrain(decisions).length > 0;
    const touched = this.#others.map((other) => other.constrain(decisions));
    const moved = this.#teamsMovedBy(() => this.#teamSync.decide(this.#others, areTeamsDecided));
    this.#others.forEach((other, at) => {
      const followed = other.follow(moved);
      other.resolve(isFirst ? range(other.context.table.size) : touched[at]!.concat(followed));
    });
  }
}
