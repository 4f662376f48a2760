import { type NativeFile, withIds } from './recognise.ts';

type Speller = (id: string | undefined) => string | undefined;

/** Gives each id in the spelling that stands for its number among these. */
function spellerOf(ids: readonly (string | undefined)[], prefixes: readonly string[]): Speller {
  const present = new Set(ids);
  return (id) => {
    const [, prefix = '', number] = /^(\D*)(\d+)$/.exec(id ?? '') ?? [];
    if (number === undefined || (prefix !== '' && !prefixes.includes(prefix))) return id;
    return prefixes.map((one) => one + number).find((spelt) => present.has(spelt)) ?? id;
  };
}

/** Gives a function that spells the ids of any of these files of one provider alike. */
export function idsAlikeAmong(files: readonly NativeFile[]): (file: NativeFile) => NativeFile {
  const prefixes = files[0]?.adapter.idPrefixes;
  if (!prefixes) return (file) => file;
  const matches = files.flatMap((file) => file.matches);
  const teams = files.flatMap((file) => file.teams);
  const match = spellerOf(
    matches.map(({ id }) => id),
    prefixes.matches,
  );
  const team = spellerOf(
    [...teams.map(({ id }) => id), ...matches.flatMap((one) => [one.home_team_id, one.away_team_id])],
    prefixes.teams,
  );
  return (file) =>
    withIds(file, (kind, id) => (kind === 'players' ? id : kind === 'teams' ? team(id) : match(id)));
}
