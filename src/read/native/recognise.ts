import * as adapters from '../providers/index.ts';
import type { Adapter, Entries, NativeFormat, Player } from './adapter.ts';
import { Tree } from './tree.ts';

/** A provider's own file, taken apart but not yet joined with its companions. */
export interface NativeFile extends Required<Entries> {
  readonly adapter: Adapter;
  readonly format: NativeFormat;
}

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

export function recogniseNative(document: unknown): NativeFile | undefined {
  const tree = new Tree(document);
  for (const adapter of Object.values<Adapter>(adapters)) {
    const format = adapter.formats.find(({ recognises }) => recognises(tree));
    if (!format) continue;
    const { teams = [], matches = [], players = [] } = format.read(tree);
    return { adapter, format, teams, matches, players: players.map(tidy) };
  }
  return undefined;
}
