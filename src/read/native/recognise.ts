import type { Flaw } from '../flaw.ts';
import * as adapters from '../providers/index.ts';
import { type Adapter, combined, type Entries, type NativeFormat, type Player } from './adapter.ts';
import { Tree } from './tree.ts';

/** A provider's own file, taken apart but not yet joined with its companions. */
export interface NativeFile extends Required<Entries> {
  readonly adapter: Adapter;
  readonly format: NativeFormat;
  /** What is found wrong once it is seen among the others. */
  readonly flaws: readonly Flaw[];
}

/** The file with each id changed, wherever it stands. */
export function withIds(
  file: NativeFile,
  change: (kind: keyof Entries, id: string | undefined) => string | undefined,
): NativeFile {
  return {
    ...file,
    teams: file.teams.map((team) => ({ ...team, id: change('teams', team.id) })),
    matches: file.matches.map((match) => ({
      ...match,
      id: change('matches', match.id),
      home_team_id: change('teams', match.home_team_id),
      away_team_id: change('teams', match.away_team_id),
    })),
    players: file.players.map((player) => ({
      ...player,
      id: change('players', player.id),
      team_id: change('teams', player.team_id),
      match_id: change('matches', player.match_id),
    })),
  };
}

/** Keys under which APIs and their clients put the answer itself. */
const WRAPPERS = ['data', 'results', 'response', 'matches', 'players', 'squad', 'teams', 'events'];

/** A file is known by any of so many items from its start, since the first may lack a telling field. */
const ITEMS_SEEN = 20;

/** Line-ups give the bench as a position, and repeat the name where a player has no nickname. */
function tidy(player: Player): Player {
  const { player_name: name, player_nickname: nickname, position = '' } = player;
  return {
    ...player,
    player_name: name ?? nickname,
    player_nickname: name === undefined || name === nickname ? undefined : nickname,
    position: /^(sub|substitute|unknown)$/i.test(position) ? undefined : player.position,
  };
}

function readItems(items: readonly Tree[]): NativeFile | undefined {
  const first = items.slice(0, ITEMS_SEEN);
  for (const adapter of Object.values<Adapter>(adapters)) {
    const format = adapter.formats.find(({ recognises }) => first.some(recognises));
    if (!format) continue;
    const { teams, matches, players } = combined(items.map(format.read));
    return { adapter, format, teams, matches, players: players.map(tidy), flaws: [] };
  }
  return undefined;
}

/** A file holds one item of its format or a list of them: bare, under a wrapping key, or keyed by their ids. */
export function recogniseNative(document: unknown): NativeFile | undefined {
  const file = new Tree(document);
  const outer = file.list();
  const bare = readItems(outer);
  if (bare) return bare;
  for (const key of WRAPPERS.filter((wrapper) => file.has(wrapper))) {
    const wrapped = readItems(outer.flatMap((page) => page.list(key)));
    if (wrapped) return wrapped;
  }
  return readItems(file.entries().flatMap(([key, item]) => (/^\d+$/.test(key) ? item.list() : [])));
}
