import { ascending, range } from '../../model/collections.ts';
import type { Constraint } from '../clusters/constraints.ts';
import { NO_PAIRS, type RecordPair, type RecordPairs } from '../columns/record-pairs.ts';
import { TeamClusters } from '../columns/team-clusters.ts';
import type { SyncContext, Voter } from '../comparison.ts';
import { VOTE_LEVELS } from '../evidence/teams/votes.ts';
import type { TypeSync } from '../type-sync.ts';
import { findSpellings } from './spellings.ts';

/** A type whose records vote on teams. */
interface VotingType {
  readonly context: SyncContext;
  readonly voter: Voter;
}

/** Each round of fixtures reaches one opponent further; real files settle in two or three. */
const MOST_ROUNDS = 8;

/** Resolves the teams on their own evidence, and on what the links of players and matches say about them. */
export class TeamSync {
  readonly #own: TypeSync;
  readonly #voting: readonly VotingType[];
  /** The teams before any decision, and the decisions on other types that have since been counted as votes. */
  #undecided: TeamClusters;
  #counted: readonly Constraint[] = [];

  constructor(own: TypeSync, voting: readonly VotingType[]) {
    this.#own = own;
    this.#voting = voting;
    this.#undecided = own.context.teams.clusters;
  }

  /** Fits the teams' evidence, and counts the votes of the types that have been compared so far. */
  learn(others: readonly TypeSync[]): void {
    this.#own.candidates.learn();
    this.#settle(others, []);
    this.#undecided = this.#own.context.teams.clusters;
  }

  /** Starts again from the undecided teams, where the decisions that bear on them have changed. */
  decide(others: readonly TypeSync[], areTeamsDecided: boolean): void {
    const voting = others.map((other) => this.#votingAmong(other));
    const counted = voting.flat();
    const isSame =
      counted.length === this.#counted.length && counted.every((one, at) => one === this.#counted[at]);
    if (isSame && !areTeamsDecided) return;
    this.#counted = counted;
    this.#own.context.teams.clusters = this.#undecided;
    this.#settle(others, voting);
  }

  /** The decisions that say something new about teams: those on records whose teams were not one. */
  #votingAmong({ context, constraints }: TypeSync): Constraint[] {
    const { table, schema, teams } = context;
    if (!this.#voting.some((one) => one.context === context)) return [];
    const roles = (schema.teamRoles ?? []).map((role) => teams.named(table, role));
    const entityOf = ([team = -1]: readonly number[]): number | undefined => this.#undecided.entityOf[team];
    return constraints.where(({ a, b, decision }) => {
      if (decision.doubt !== undefined || table.providerOf[a] === table.providerOf[b]) return false;
      return roles.some((teamsOf) => entityOf(teamsOf[a]!) !== entityOf(teamsOf[b]!));
    });
  }

  /** Resolves the teams, and has squads and fixtures vote on the result, until nothing moves. */
  #settle(others: readonly TypeSync[], decided: readonly (readonly Constraint[])[]): void {
    const own = this.#own;
    const { teams, votes } = own.context;
    const voters = this.#voting.map(({ voter }) => voter);
    const links = this.#voting.map(({ context }) => {
      const at = others.findIndex((other) => other.context === context);
      return linksOf(others[at]?.sureLinks ?? NO_PAIRS, decided[at] ?? [], context);
    });
    for (let round = 0; round < MOST_ROUNDS; round++) {
      voters.forEach((voter, at) => votes.set(voter.id, voter.vote(...links[at]!)));
      own.candidates.search.suggest([...votes.values()].flatMap(({ pairs }) => pairs));
      own.candidates.reweigh();
      own.resolution.spellings = findSpellings(own.context, own.candidates, voters);
      own.resolution.contested = new Set(settledByVotes(own));
      own.resolve(range(teams.table.size));
      const before = teams.clusters;
      teams.clusters = teamClustersOf(own);
      if (!voters.some((voter) => voter.dependsOnTeams) || teams.clusters.movedSince(before).size === 0)
        return;
    }
  }
}

/** The engine's sure links that no decision is about, and those that the analyst accepted. */
function linksOf(
  sure: RecordPairs,
  constraints: readonly Constraint[],
  { table }: SyncContext,
): [RecordPairs, RecordPair[]] {
  const decided = new Map(constraints.map((one) => [table.pairKey(one.a, one.b), one]));
  const isDecided = new Uint8Array(table.size);
  for (const { a } of constraints) isDecided[a] = 1;
  const undecided: RecordPairs = {
    forEach: (visit) =>
      sure.forEach((a, b) => (isDecided[a] && decided.has(table.pairKey(a, b))) || visit(a, b)),
  };
  return [
    decided.size > 0 ? undecided : sure,
    [...decided.values()].filter(({ decision }) => decision.verdict === 'same'),
  ];
}

/** The candidates that squads or fixtures settle. A team may be in several: one name or id may cover two teams. */
function settledByVotes({ context, candidates }: TypeSync): number[] {
  return [...context.votes.values()]
    .flatMap((votes) => votes.pairs.filter(({ a, b }) => votes.compare(a, b)?.level === VOTE_LEVELS.same))
    .map(({ a, b }) => candidates.pair(a, b))
    .filter((pair) => !candidates.pairs.hasVeto(pair) && candidates.admits(pair));
}

function teamClustersOf({ context, resolution, candidates, constraints }: TypeSync): TeamClusters {
  const teams = range(context.table.size);
  const suggested = resolution.withSuggestions();
  const likely = teams.map((team) => suggested.recordsWith(team));
  // A provider may have two ids for what another calls one team. They stay two, but their matches must find each other.
  for (const pair of resolution.contested) {
    const [first, second] = [likely[candidates.pairs.a(pair)]!, likely[candidates.pairs.b(pair)]!];
    if (first[0] === second[0] || constraints.between(first, second)) continue;
    const both = first.concat(second).sort(ascending);
    for (const team of both) likely[team] = both;
  }
  return new TeamClusters(
    teams.map((team) => resolution.partition.recordsWith(team)),
    likely,
  );
}
