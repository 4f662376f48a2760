import { ascending, lazy, memoise, overlap, range, sortFew } from '../../model/collections.ts';
import type { Flag } from '../../model/mapping.ts';
import { valueOf, type ProviderRecord } from '../../model/record.ts';
import { alignClubs } from '../../names/align-clubs.ts';
import { readClubs, type Club } from '../../names/club.ts';
import { isNoClub } from '../../names/side.ts';
import { readAppearances } from './appearances.ts';
import { TeamDirectory } from './directory.ts';
import { mentionsOf, repeatsIn, type TypeTable } from './mentions.ts';
import { RecordTable } from './record-table.ts';
import { TeamClusters, type TeamLists } from './team-clusters.ts';

/** How the teams of two records stand to each other, and the two teams that are closest. */
export interface TeamRelation {
  readonly level: 'same' | 'likely' | 'unknown' | 'different';
  readonly first: number;
  readonly second: number;
  /** How many teams they surely share. */
  readonly shared: number;
}

const CLOSENESS = { different: 0, unknown: 1, likely: 2, same: 3 };
const UNKNOWN: TeamRelation = { level: 'unknown', first: -1, second: -1, shared: 0 };
const NONE: readonly number[] = [];

/** The teams of all providers, and what is believed about them so far. Players and matches are compared through it. */
export class Teams {
  readonly table: RecordTable;
  clusters: TeamClusters;

  readonly #directory: TeamDirectory;
  /** By team, a list of that one team. Records with one team all share it. */
  readonly alone: TeamLists;
  /** Those lists by provider and id. */
  readonly #lists = new Map<string, Map<string, readonly number[]>>();
  readonly #hasName: readonly boolean[];
  readonly #noClubs: ReadonlySet<number>;
  readonly #clubs = lazy(() => readClubs(this.table.records));
  readonly #lastRelated = {
    teams: NONE,
    others: NONE,
    clusters: new TeamClusters([], []),
    relation: UNKNOWN,
  };

  constructor(listed: readonly ProviderRecord[], tables: readonly TypeTable[]) {
    this.#directory = new TeamDirectory(listed, tables);
    this.table = new RecordTable(this.#directory.records);
    const alone = (this.alone = range(this.table.size).map((team) => [team]));
    this.clusters = new TeamClusters(alone, alone);
    for (const provider of this.table.providers) this.#lists.set(provider, new Map());
    this.table.records.forEach(({ provider, id }, team) => this.#lists.get(provider)!.set(id, alone[team]!));
    const names = this.table.records.map((record) => valueOf(record, 'team_name'));
    this.#hasName = names.map((name) => name !== undefined);
    this.#noClubs = new Set(range(names.length).filter((team) => isNoClub(names[team] ?? '')));
  }

  /** The teams that a record names in a role, in ascending order. */
  namedBy(record: ProviderRecord, role: string): readonly number[] {
    let teams = NONE;
    const { provider } = record;
    for (const mention of mentionsOf(record, role)) {
      const id = this.#directory.idOf(provider, mention);
      const own = id === undefined ? undefined : this.#lists.get(provider)?.get(id);
      if (own && !teams.includes(own[0]!))
        teams = teams === NONE ? own : sortFew([...teams, own[0]!], ascending);
    }
    return teams;
  }

  /** `namedBy` for each record of a table. */
  written(table: RecordTable, role: string | undefined): TeamLists {
    return this.#written(table)(role);
  }

  /** Likewise, without "Free agent" and the like: having no club is not being teammates. */
  named(table: RecordTable, role: string | undefined): TeamLists {
    return this.#named(this.written(table, role));
  }

  readonly #named = memoise((written: TeamLists): TeamLists => {
    if (this.#noClubs.size === 0) return written;
    const real = memoise((teams: readonly number[]) =>
      teams.some((team) => this.#noClubs.has(team))
        ? teams.filter((team) => !this.#noClubs.has(team))
        : teams,
    );
    return written.map((teams) => real(teams));
  });

  readonly #written = memoise((table: RecordTable) =>
    memoise((role: string | undefined) => {
      const named = new Array<readonly number[]>(table.size).fill(NONE);
      if (role === undefined) return named;
      const repeats = repeatsIn(table, role);
      table.records.forEach(
        (record, at) => (named[at] = repeats(at) ? named[at - 1]! : this.namedBy(record, role)),
      );
      return named;
    }),
  );

  /** For each of a table's matches, the appearances of its two teams. */
  readonly appearances = memoise((table: RecordTable) =>
    readAppearances(table, this.named(table, 'home_team'), this.named(table, 'away_team')),
  );

  /** A team's names, taken apart. */
  clubsOf(team: number): readonly Club[] {
    return this.#clubs()[team]!;
  }

  /** Whether two teams bear the name of one club or country, whichever its sides they are. */
  areNamesakes(a: number, b: number): boolean {
    return this.clubsOf(a).some((x) =>
      this.clubsOf(b).some(
        (y) => (x.country ?? x.key) === (y.country ?? y.key) || overlap(x.aliases, y.aliases),
      ),
    );
  }

  /** Whether both have names, and these have nothing in common. */
  areUnlike(a: number, b: number): boolean {
    return this.hasName(a) && this.hasName(b) && this.#areUnlike(this.table.pairKey(a, b));
  }

  readonly #areUnlike = memoise((pair: number) =>
    this.clubsOf(Math.floor(pair / this.table.size)).every((x) =>
      this.clubsOf(pair % this.table.size).every((y) => alignClubs(x, y).level === 'unrelated'),
    ),
  );

  hasName(team: number): boolean {
    return this.#hasName[team]!;
  }

  /** Its provider gives it no id, and may spell it in other ways too. */
  isNameOnly(team: number): boolean {
    return this.#directory.isNameOnly(this.table.records[team]!);
  }

  /** Its provider has another team of the same name, in another competition. */
  isToldApart(team: number): boolean {
    return this.#directory.isToldApart(this.table.records[team]!);
  }

  /** Says of each provider whose ids could not be used why that is. */
  flags(): Flag[] {
    const { providers, starts, records } = this.table;
    return providers.flatMap((provider, at) => {
      if (!this.#directory.reissuesIds(provider)) return [];
      const message =
        `${provider} gives its team ids to other teams from season to season, so its teams go by their names. ` +
        'To keep the ids, split the file by season and sync each season by itself.';
      return { kind: 'inconsistent', records: [records[starts[at]!]!], message };
    });
  }

  namesOf(teams: readonly number[]): string {
    return teams
      .map((team) => valueOf(this.table.records[team]!, 'team_name') ?? this.table.records[team]!.id)
      .join(', ');
  }

  /** By team, how many records name it. */
  sizesOf(named: TeamLists): Int32Array {
    const sizes = new Int32Array(this.table.size);
    named.forEach((teams) => teams.forEach((team) => sizes[team]!++));
    return sizes;
  }

  /** One number for all teams that are surely one. */
  entityOf(team: number): number {
    return this.clusters.entityOf[team]!;
  }

  /** One number for all teams that are more likely one than not. */
  likelyEntityOf(team: number): number {
    return this.clusters.likelyEntityOf[team]!;
  }

  /** Pairs come squad by squad, and several kinds of evidence ask about each, so most calls repeat the last. */
  relate(teams: readonly number[], others: readonly number[]): TeamRelation {
    const last = this.#lastRelated;
    if (last.teams !== teams || last.others !== others || last.clusters !== this.clusters) {
      last.teams = teams;
      last.others = others;
      last.clusters = this.clusters;
      last.relation = this.#relate(teams, others);
    }
    return last.relation;
  }

  #relate(teams: readonly number[], others: readonly number[]): TeamRelation {
    let best = UNKNOWN;
    let shared = 0;
    for (let i = 0; i < teams.length; i++) {
      for (let j = 0; j < others.length; j++) {
        const first = teams[i]!;
        const second = others[j]!;
        const level = this.#levelOf(first, second);
        if (level === 'same' && (shared === 0 || this.entityOf(first) !== this.entityOf(best.first)))
          shared++;
        if (best === UNKNOWN || CLOSENESS[level] >= CLOSENESS[best.level])
          best = { level, first, second, shared };
      }
    }
    return best;
  }

  #levelOf(first: number, second: number): TeamRelation['level'] {
    if (this.entityOf(first) === this.entityOf(second)) return 'same';
    if (this.likelyEntityOf(first) === this.likelyEntityOf(second)) return 'likely';
    const told =
      (this.#hasName[first]! && this.#hasName[second]!) ||
      this.#isFoundAt(first, second) ||
      this.#isFoundAt(second, first);
    return told ? 'different' : 'unknown';
  }

  /** Whether a team has its counterpart at the provider of another. */
  #isFoundAt(team: number, other: number): boolean {
    const { providerOf } = this.table;
    return this.clusters.sure[team]!.some((member) => providerOf[member] === providerOf[other]);
  }
}
