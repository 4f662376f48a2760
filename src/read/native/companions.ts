import { fileFlaw, type Flaw, note } from '../flaw.ts';
import { combined, type Player, type Team } from './adapter.ts';
import type { NativeFile } from './recognise.ts';

/** What one or more files of a provider know, by id. */
interface Register {
  readonly teams: ReadonlyMap<string | undefined, Team>;
  readonly players: ReadonlyMap<string | undefined, Player>;
  readonly matchIds: ReadonlySet<string | undefined>;
  readonly formats: ReadonlySet<string>;
}

export function registerOf(files: readonly NativeFile[]): Register {
  const { teams, matches, players } = combined(files);
  return {
    teams: new Map(teams.filter(({ id, team_name }) => id && team_name).map((team) => [team.id, team])),
    players: new Map(
      players.filter(({ id, player_name }) => id && player_name).map((player) => [player.id, player]),
    ),
    matchIds: new Set(matches.map(({ id }) => id)),
    formats: new Set(files.map(({ format }) => format.name)),
  };
}

function missingCompanions({ format }: NativeFile, all: Register): Flaw[] {
  const missing = format.companions?.filter((companion) => !all.formats.has(companion.format)) ?? [];
  return missing.map(({ format: name, file, holds, isNeeded }) => {
    const check = `its companion ${file} is missing, which holds ${holds}`;
    return (isNeeded ? fileFlaw : note)(check, `Add the ${name} file, ${file}.`);
  });
}

/** Fills in the names that a file leaves to other places in itself, or to its companions. */
export function joinCompanions(file: NativeFile, path: string, all: Register): NativeFile {
  const own = registerOf([file]);
  const others = file.adapter.hasLocalIds ? own : all;
  const teamName = (id?: string) => (own.teams.get(id) ?? others.teams.get(id))?.team_name;
  // Line-ups that do not say which match they are of are commonly named after it: lineups/7585.json.
  const numberInName = /(\d+)\.json(\.gz)?$/.exec(path)?.[1];
  const matchId = numberInName && others.matchIds.has(numberInName) ? numberInName : undefined;
  return {
    ...file,
    flaws: missingCompanions(file, all),
    matches: file.matches.map((match) => ({
      ...match,
      home_team_name: teamName(match.home_team_id) ?? match.home_team_name,
      away_team_name: teamName(match.away_team_id) ?? match.away_team_name,
    })),
    players: file.players.map((player) => {
      const known = player.player_name === undefined ? others.players.get(player.id) : undefined;
      return {
        ...player,
        ...(known && { player_name: known.player_name, player_nickname: known.player_nickname }),
        birth_date: player.birth_date ?? known?.birth_date,
        team_name: player.team_name ?? teamName(player.team_id),
        match_id: player.match_id ?? matchId,
      };
    }),
  };
}
