import { combined } from './adapter.ts';
import { type NativeFile, withIds } from './recognise.ts';

/** Gives each id in the spelling that stands for its number among these. */
function spellerOf(ids: readonly (string | undefined)[], prefixes: readonly string[]) {
  const present = new Set(ids);
  return (id: string | undefined) => {
    const [, prefix = '', number] = /^(\D*)(\d+)$/.exec(id ?? '') ?? [];
    if (number === undefined || (prefix !== '' && !prefixes.includes(prefix))) return id;
    return prefixes.map((one) => one + number).find((spelt) => present.has(spelt)) ?? id;
  };
}

/** Gives a function that spells the ids of any of these files of one provider alike. */
export function idsAlikeAmong(files: readonly NativeFile[]): (file: NativeFile) => NativeFile {
  const prefixes = files[0]?.adapter.idPrefixes;
  if (!prefixes) return (file) => file;
  const { matches, teams } = combined(files);
  const matchIds = matches.map(({ id }) => id);
  const sideIds = matches.flatMap((match) => [match.home_team_id, match.away_team_id]);
  const spellers = {
    matches: spellerOf(matchIds, prefixes.matches),
    teams: spellerOf([...teams.map(({ id }) => id), ...sideIds], prefixes.teams),
  };
  return (file) => withIds(file, (kind, id) => (kind === 'players' ? id : spellers[kind](id)));
}
