// Tells apart the teams that one provider calls by one name: a club's men and women, or clubs of two leagues.
import { groupBy, memoise } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import { isWomensCompetition } from '../../names/side.ts';
import { type Mention, peopleOf, sizeOf, type Usage } from './mentions.ts';

/** Fewer players than this may be a few who played elsewhere, and are no squad. */
export const LEAST_SQUAD = 8;

/** One of the teams behind a name. */
export interface NamedTeam {
  /** What sets it apart from the team that keeps the bare name. */
  readonly qualifier: string | undefined;
  readonly isWomens: boolean;
  readonly usages: Usage[];
}

/** The rows of one competition and gender always belong to one team. */
export function settingOf({ gender = '', competition = '' }: Mention): string {
  return `${gender}\t${competition}`;
}

/** By what a provider calls them, its teams. `byName` holds all its usages. */
export function teamsByName(byName: ReadonlyMap<string, Usage[]>): Map<string, NamedTeam[]> {
  const isWomensLeague = memoise(isWomensCompetition);
  const isMarked = ({ gender, competition }: Usage): boolean =>
    gender === undefined ? competition !== undefined && isWomensLeague(competition) : gender === 'female';
  const sorted = [...byName].map(([name, usages]) => ({ name, ...byGender(usages, isMarked) }));

  // In a file of women's football the rows that do not say so are cups and friendlies, and are few.
  const shared = sorted.filter(({ women, others }) => women.length > 0 && others.some(hasCompetition));
  const hasMen =
    2 * sizeOf(shared.flatMap(({ others }) => others)) >= sizeOf(shared.flatMap(({ women }) => women));

  return new Map(
    sorted.map(({ name, women, others }): [string, NamedTeam[]] => {
      if (women.length === 0) return [name, bySquad(others)];
      if (!others.some((one) => one.gender === 'male' || (hasMen && hasCompetition(one))))
        return [name, [{ qualifier: undefined, isWomens: true, usages: women.concat(others) }]];
      return [name, [...bySquad(others), { qualifier: 'women', isWomens: true, usages: women }]];
    }),
  );
}

function hasCompetition({ competition }: Usage): boolean {
  return competition !== undefined;
}

/** The largest first. */
function bySetting(usages: readonly Usage[]): Usage[][] {
  return [...groupBy(usages, settingOf)]
    .sort(([x, first], [y, second]) => sizeOf(second) - sizeOf(first) || compareText(x, y))
    .map(([, own]) => own);
}

function countShared(people: ReadonlySet<string>, others: ReadonlySet<string>): number {
  return [...people].filter((name) => others.has(name)).length;
}

/** A competition is the women's where it says so, or where their players are most of those in it. */
function byGender(usages: Usage[], isMarked: (usage: Usage) => boolean): Record<'women' | 'others', Usage[]> {
  const women = usages.filter(isMarked);
  if (women.length === 0) return { women, others: usages };
  const others: Usage[] = [];
  const unmarked = bySetting(usages.filter((one) => !isMarked(one)));
  const squad = peopleOf(unmarked.length > 0 ? women : []);
  for (const own of unmarked) {
    const people = peopleOf(own);
    const isTheirs = own[0]!.gender === undefined && 2 * countShared(people, squad) > people.size;
    (isTheirs ? women : others).push(...own);
  }
  return { women, others };
}

/** Some providers put the season into the name of the competition. */
function timeOf({ season, competition = '' }: Usage): string {
  return season ?? /\b(?:\d\d\D\d\d|(?:19|20)\d\d)\b/.exec(competition)?.[0] ?? '';
}

/** Whole squads that play in two competitions at one time, with no player in common, are two teams. Rows that name none prove nothing. */
function bySquad(usages: Usage[]): NamedTeam[] {
  const main: NamedTeam = { qualifier: undefined, isWomens: false, usages };
  if (usages.every(({ competition }) => competition === usages[0]!.competition)) return [main];
  const teams: { team: NamedTeam; people: Set<string> }[] = [];
  for (const own of bySetting(usages)) {
    const people = peopleOf(own);
    const times = new Set(own.map(timeOf));
    const { competition } = own[0]!;
    const known = teams.find((other) => countShared(people, other.people) > 0);
    const isNew =
      !known &&
      competition !== undefined &&
      people.size >= LEAST_SQUAD &&
      teams.every((other) => other.people.size >= LEAST_SQUAD) &&
      teams[0]?.team.usages.some((usage) => hasCompetition(usage) && times.has(timeOf(usage)));
    const home = isNew ? undefined : (known ?? teams[0]);
    if (home) {
      home.team.usages.push(...own);
      for (const name of people) home.people.add(name);
    } else teams.push({ team: { ...main, qualifier: isNew ? competition : undefined, usages: own }, people });
  }
  return teams.map(({ team }) => team);
}
