import { groupBy } from '../../model/collections.ts';
import { type Flaw, note } from '../flaw.ts';
import type { Match, Player, Team } from './adapter.ts';
import { type NativeFile, withIds } from './recognise.ts';

/** By kind of entry, the ids that stand for different things in different files. */
type Clashes = Readonly<Record<'teams' | 'matches' | 'players', ReadonlySet<string | undefined>>>;

function clashing<T extends Team | Match | Player>(entries: readonly T[], identity: (entry: T) => unknown[]) {
  const groups = [...groupBy(entries, ({ id = '' }) => id)];
  const isSeveral = (group: T[]) => new Set(group.map((entry) => identity(entry).join())).size > 1;
  return new Set(groups.filter(([, group]) => isSeveral(group)).map(([id]) => id));
}

export function clashesAmong(files: readonly NativeFile[]): Clashes {
  return {
    teams: clashing(
      files.flatMap(({ teams }) => teams),
      (team) => [team.team_name],
    ),
    matches: clashing(
      files.flatMap(({ matches }) => matches),
      (match) => [match.match_date, match.home_team_name, match.away_team_name],
    ),
    players: clashing(
      files.flatMap(({ players }) => players),
      (player) => [player.player_name, player.team_name],
    ),
  };
}

/** Takes away the ids that clash, so that those entries are known by their names and dates instead. */
export function withoutClashes(file: NativeFile, clashes: Clashes): { file: NativeFile; flaws: Flaw[] } {
  const dropped = new Set<string | undefined>();
  const sound = withIds(file, (kind, id) => {
    if (!clashes[kind].has(id)) return id;
    dropped.add(id);
    return undefined;
  });
  const flaw = note(
    'these ids mean something else in another file, so ids were made from names and dates instead',
    'To keep the ids, give each file a provider name of its own.',
    { value: [...dropped].slice(0, 10).join(', ') },
  );
  return { file: sound, flaws: dropped.size > 0 ? [flaw] : [] };
}
