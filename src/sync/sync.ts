import type { Candidate } from '../model/candidate.ts';
import { range } from '../model/collections.ts';
import type { Decision } from '../model/decision.ts';
import type { Layer } from '../model/layer.ts';
import type { LayerCount, Mapping, Progress } from '../model/mapping.ts';
import type { RecordRef, Records } from '../model/record.ts';
import { DEFAULT_SYNC_SETTINGS, LOWEST_AUTO_LINK, type SyncSettings } from '../model/settings.ts';
import type { Ruling } from './clusters/constraints.ts';
import type { Context, ObjectType, Sample } from './object-type.ts';
import { Stage } from './stage.ts';
import { Table } from './columns/table.ts';
import { firstTeamOf } from './columns/directory.ts';
import { settleTeams, type Hearing } from './votes/settle.ts';
import { movedBetween, Teams, type Standing } from './columns/teams.ts';
import type { Witness } from './votes/testimony.ts';
import { builtInTypes } from './types/index.ts';
import { teamType } from './types/team.ts';

export interface SyncOptions {
  /** The object types to sync. Teams are always among them. */
  readonly types?: readonly ObjectType[];
  readonly settings?: SyncSettings;
  readonly decisions?: readonly Decision[];
  readonly onProgress?: (progress: Progress) => void;
}

/** A type other than teams. */
interface Dependent {
  readonly stage: Stage;
  readonly witness: Witness | undefined;
  /** Its clear links before any decision. */
  links: readonly Sample[];
}

/** Teams and the other types take turns to learn from each other; real files settle in two. */
const MOST_ROUNDS = 4;

/**
 * Syncs the records of several providers. Weights are learnt once, from the records alone,
 * so a decision changes only what it touches, and taking it back restores the earlier result exactly.
 */
export class Sync {
  readonly #teams: Teams;
  readonly #teamStage: Stage;
  readonly #dependents: Dependent[];
  /** The teams before any decision, and the decisions on other types that have since been heard about them. */
  readonly #baseline: Standing;
  #heard: readonly Ruling[] = [];

  constructor(
    records: Records,
    { types = builtInTypes, settings = DEFAULT_SYNC_SETTINGS, decisions = [], onProgress }: SyncOptions = {},
  ) {
    if (!(settings.autoLink >= LOWEST_AUTO_LINK))
      throw new RangeError(`autoLink must be at least ${LOWEST_AUTO_LINK}.`);
    const report = (step: string, done: number): void => onProgress?.({ step, done });
    const others = types.filter(({ schema }) => schema.type !== 'team');
    const ownTeamType = types.find(({ schema }) => schema.type === 'team') ?? teamType;

    report('Comparing teams', 0);
    const tables = others.map(
      ({ schema }) => new Table(records[schema.type] ?? [], (record) => firstTeamOf(record, schema)),
    );
    const namings = others.map(({ schema }, at) => ({ table: tables[at]!, schema }));
    const teams = (this.#teams = new Teams(records.team ?? [], namings));
    const contexts = others.map(({ schema }, at): Context => ({ table: tables[at]!, schema, teams }));
    const witnesses = others.map((type, at) =>
      tables[at]!.size > 0 ? type.witness?.(contexts[at]!) : undefined,
    );
    this.#teamStage = new Stage(
      ownTeamType,
      { table: teams.table, schema: ownTeamType.schema, teams },
      settings,
    );
    this.#learnTeams(witnesses.flatMap((witness) => (witness ? [{ witness, links: [], accepted: [] }] : [])));

    const total = tables.reduce((sum, { size }) => sum + size, 0);
    let compared = 0;
    this.#dependents = others.map((type, at) => {
      const { size } = tables[at]!;
      const own = ({ step, done }: Progress): void =>
        report(step, 0.15 + (0.55 * (compared + done * size)) / total);
      if (size > 0) own({ step: `Indexing ${type.schema.plural}`, done: 0 });
      const stage = new Stage(type, { ...contexts[at]!, onProgress: own }, settings);
      compared += size;
      return { stage, witness: witnesses[at], links: [] };
    });
    this.#learn(report);
    this.#baseline = teams.standing;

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
    return this.#stageOf(type).mapping(acceptSuggestions);
  }

  /** Weighs any two records, candidates or not. Undefined where either is absent. */
  compare(type: string, a: RecordRef, b: RecordRef): Candidate | undefined {
    return this.#stageOf(type).compare(a, b);
  }

  /** The candidates of a record's whole entity, best first, with weak and rejected ones. */
  candidatesOf(type: string, ref: RecordRef): readonly Candidate[] {
    return this.#stageOf(type).candidatesOf(ref);
  }

  layerCounts(type: string): readonly LayerCount[] {
    return this.#stageOf(type).layerCounts();
  }

  /** A type's layers as defined, before the changes in the settings. */
  layers(type: string): readonly Layer[] {
    return this.#stageOf(type).type.layers;
  }

  #stageOf(type: string): Stage {
    const stage =
      type === 'team'
        ? this.#teamStage
        : this.#dependents.find((other) => other.stage.type.schema.type === type)?.stage;
    if (!stage) throw new RangeError(`There is no object type "${type}".`);
    return stage;
  }

  #learnTeams(hearings: readonly Hearing[]): void {
    this.#teamStage.candidates.learn();
    settleTeams(this.#teamStage, this.#teams, hearings);
  }

  #learn(report: (step: string, done: number) => void): void {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      report('Weighing the evidence', 0.7 + (0.2 * round) / MOST_ROUNDS);
      for (const dependent of this.#dependents) {
        dependent.links = dependent.stage.candidates.learn();
        dependent.stage.candidates.reweigh();
      }
      const before = this.#teams.standing;
      this.#learnTeams(this.#hearings([]));
      const moved = movedBetween(before, this.#teams.standing);
      for (const { stage } of this.#dependents) this.#follow(stage, moved);
      if (moved.size === 0 && round > 0) return;
    }
  }

  #apply(decisions: readonly Decision[], isFirst: boolean): void {
    const replace = ({ constraints, type }: Stage): number[] =>
      constraints.replace(decisions.filter((decision) => decision.type === type.schema.type));
    const teamsDecided = replace(this.#teamStage).length > 0;
    const touched = this.#dependents.map(({ stage }) => replace(stage));

    const before = this.#teams.standing;
    const telling = this.#dependents.map((dependent) => this.#tellingRulings(dependent));
    const heard = telling.flat();
    if (
      teamsDecided ||
      heard.length !== this.#heard.length ||
      heard.some((ruling, at) => ruling !== this.#heard[at])
    ) {
      this.#heard = heard;
      this.#teams.standing = this.#baseline;
      settleTeams(this.#teamStage, this.#teams, this.#hearings(telling));
    }
    const moved =
      before === this.#teams.standing ? new Set<number>() : movedBetween(before, this.#teams.standing);
    this.#dependents.forEach(({ stage }, at) => {
      const followed = this.#follow(stage, moved);
      stage.resolve(isFirst ? range(stage.candidates.table.size) : touched[at]!.concat(followed));
    });
  }

  /** The decisions that say something new about teams: those on records whose teams were not one. */
  #tellingRulings({ stage, witness }: Dependent): Ruling[] {
    if (!witness) return [];
    const { table } = stage.candidates;
    const roles = (stage.type.schema.teamRoles ?? []).map((role) => this.#teams.named(table, role));
    const entityOf = (teams: readonly number[]): number | undefined =>
      this.#baseline.sure[teams[0] ?? -1]?.[0];
    return stage.constraints.where(({ a, b, decision }) => {
      if (decision.doubt !== undefined || table.providerOf[a] === table.providerOf[b]) return false;
      return roles.some((teamsOf) => entityOf(teamsOf[a]!) !== entityOf(teamsOf[b]!));
    });
  }

  #hearings(rulings: readonly (readonly Ruling[])[]): Hearing[] {
    return this.#dependents.flatMap(({ stage, witness, links }, at) => {
      if (!witness) return [];
      const { table } = stage.candidates;
      const decided = new Map(rulings[at]?.map((ruling) => [table.pairKey(ruling.a, ruling.b), ruling]));
      return {
        witness,
        links: decided.size === 0 ? links : links.filter(({ a, b }) => !decided.has(table.pairKey(a, b))),
        accepted: [...decided.values()].filter(({ decision }) => decision.verdict === 'same'),
      };
    });
  }

  /** Brings a type up to date with teams that have moved, and gives the records affected. */
  #follow({ candidates, type }: Stage, moved: ReadonlySet<number>): number[] {
    if (moved.size === 0) return [];
    const roles = (type.schema.teamRoles ?? []).map((role) => this.#teams.named(candidates.table, role));
    const records = range(candidates.table.size).filter((record) =>
      roles.some((teamsOf) => teamsOf[record]!.some((team) => moved.has(team))),
    );
    return candidates.regroup(records);
  }
}
