import { groupBy } from '../../model/collections.ts';
import { note } from '../flaw.ts';
import { combined, type Entries, type Match, type Player, type Team } from './adapter.ts';
import { type NativeFile, withIds } from './recognise.ts';

/** The ids that stand for different things in different files. */
function clashing<T extends Team | Match | Player>(entries: readonly T[], identity: (entry: T) => unknown[]) {
  const groups = [...groupBy(entries, ({ id = '' }) => id)];
  const isSeveral = (group: T[]) => new Set(group.map((entry) => identity(entry).join())).size > 1;
  return new Set(groups.filter(([, group]) => isSeveral(group)).map(([id]) => id));
}

/**
 * Gives a function that takes from any of these files of one provider the ids that clash, so that those entries
 * are known by their names and dates instead.
 */
export function clashesDroppedAmong(files: readonly NativeFile[]): (file: NativeFile) => NativeFile {
  if (!files[0]?.adapter.hasLocalIds) return (file) => file;
  const { teams, matches, players } = combined(files);
  const clashes: Record<keyof Entries, ReadonlySet<string | undefined>> = {
    teams: clashing(teams, (team) => [team.team_name]),
    matches: clashing(matches, (match) => [match.match_date, match.home_team_name, match.away_team_name]),
    players: clashing(players, (player) => [player.player_name, player.team_name]),
  };
  return (file) => {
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
    return dropped.size > 0 ? { ...sound, flaws: [...file.flaws, flaw] } : sound;
  };
}
