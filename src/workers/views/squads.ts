// Which players each team has left over: at one of its providers, and not at another.
import { addTo } from '../../model/collections.ts';
import type { Entity, Mapping } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import { keyOf, type ProviderRecord } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { inFirstOrder, lastValue, perSync } from './cache.ts';
import { fold, leadsOf, teamName } from './describe.ts';
import { wordsOf } from './fuzzy.ts';
import { membersOf } from './members.ts';
import { canJoin } from './rivals.ts';

export type SquadEntry = ReturnType<typeof squads>['teams'][number];

/** The records of an entity that one of the team's providers lacks. */
export type Leftover = readonly ProviderRecord[];

interface Squad {
  readonly key: string;
  readonly name: string;
  readonly team: Entity;
  /** Those that list players for the team. */
  readonly providers: readonly string[];
  readonly unmatched: readonly Leftover[];
}

function lacking(providers: readonly string[], records: Leftover): string[] {
  return providers.filter((provider) => records.every((record) => record.provider !== provider));
}

function squadOf(workspace: Workspace, players: Mapping, team: Entity, lead: ProviderRecord): Squad {
  const members = team.records.flatMap((record) => membersOf(workspace, 'player', record));
  const providers = [...new Set(members.map(({ provider }) => provider))];
  const entities = providers.length > 1 ? new Set(members.flatMap((one) => players.entityOf(one) ?? [])) : [];
  const unmatched = [...entities]
    .map(({ records }) => records)
    .filter((one) => lacking(providers, one).length > 0);
  return { key: keyOf(lead), name: teamName(workspace, lead), team, providers, unmatched };
}

/** An answer touches few teams, so the others are kept from the mapping before. */
const keptOf = perSync<string, { players?: Mapping; squads: WeakMap<Entity, Squad>; listed: Set<string> }>(
  () => ({
    squads: new WeakMap(),
    listed: new Set(),
  }),
);

function allSquads(workspace: Workspace): Squad[] {
  const [teams, players] = [workspace.sync.mapping('team'), workspace.sync.mapping('player')];
  const kept = keptOf(workspace, 'squads');
  for (const record of kept.players ? players.regroupedSince(kept.players) : []) {
    for (const team of players.teamsOf(record, 'team').flatMap((one) => teams.entityOf(one) ?? []))
      kept.squads.delete(team);
  }
  kept.players = players;
  const leadOf = leadsOf(workspace, 'team');
  const squads = teams.entities.map(
    (team) => kept.squads.get(team) ?? squadOf(workspace, players, team, leadOf(team)),
  );
  kept.squads = new WeakMap(squads.map((squad) => [squad.team, squad]));
  return squads;
}

/** By record, the providers at which it is said to have no counterpart. */
function declaredAlone(workspace: Workspace): Map<ProviderRecord | undefined, string[]> {
  const players = workspace.sync.mapping('player');
  const declared = new Map<ProviderRecord | undefined, string[]>();
  for (const { decision } of workspace.bindingDecisions('player'))
    if (decision.verdict === 'none') addTo(declared, players.recordOf(decision.a), decision.provider);
  return declared;
}

function hasPair(leftovers: readonly Leftover[]): boolean {
  const kinds = [
    ...new Map(leftovers.map((one) => [one.map(({ provider }) => provider).join(), one])).values(),
  ];
  return kinds.some((a) => kinds.some((b) => canJoin(a, b)));
}

type ListedSquad = Squad & { readonly leftovers: Leftover[]; readonly isDone: boolean };

const lastListed = lastValue<ListedSquad[]>();

/** The teams with players to pair, most first. One that the analyst has finished keeps its place. */
export function listedSquads(workspace: Workspace) {
  return lastListed([workspace.sync.mapping('team'), workspace.sync.mapping('player')], () => {
    const { listed } = keptOf(workspace, 'squads');
    const alone = declaredAlone(workspace);
    const squads = allSquads(workspace)
      .map((squad) => {
        const leftovers = squad.unmatched.filter((records) =>
          lacking(squad.providers, records).some(
            (provider) => !records.some((one) => alone.get(one)?.includes(provider)),
          ),
        );
        return { ...squad, leftovers, isDone: !hasPair(leftovers) };
      })
      .filter(({ key, isDone }) => !isDone || listed.has(key))
      .sort((a, b) => b.leftovers.length - a.leftovers.length || compareText(a.name, b.name));
    for (const { key } of squads) listed.add(key);
    return inFirstOrder(workspace, 'squads', squads);
  });
}

export function leftByProvider({ providers, leftovers }: ListedSquad) {
  return providers.map((provider) => ({
    provider,
    left: leftovers.filter((records) => records.some((record) => record.provider === provider)).length,
  }));
}

export function squads(workspace: Workspace, search: string) {
  const words = wordsOf(search);
  const isFound = ({ team }: Squad) =>
    words.every((word) => team.records.some((record) => fold(teamName(workspace, record)).includes(word)));
  const listed = listedSquads(workspace);
  return {
    /** Whether any team has players at two providers. */
    isComparable: listed.length > 0 || allSquads(workspace).some(({ providers }) => providers.length > 1),
    teams: listed.filter(isFound).map((squad) => ({
      key: squad.key,
      name: squad.name,
      isDone: squad.isDone,
      left: leftByProvider(squad).map(({ left }) => left),
    })),
  };
}
