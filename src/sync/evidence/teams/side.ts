import { groupBy, memoise, range } from '../../../model/collections.ts';
import { isNaming } from '../../../names/align-clubs.ts';
import type { Club } from '../../../names/club.ts';
import type { Side } from '../../../names/side.ts';
import { DOUBTFUL, type Evidence, type Finding, ladder, VETO } from '../../comparison.ts';
import type { Teams } from '../../columns/teams.ts';
import { unknownMarkers } from './unknown-markers.ts';
import { VOTE_LEVELS } from './votes.ts';

const LEVELS = ladder({
  different: { text: 'they are different sides of a club', relation: 'different', ceiling: VETO },
  unsure: { text: 'they may be different sides of a club', relation: 'different', ceiling: DOUBTFUL },
  shared: {
    text: 'one name may stand for both the men’s and the women’s side',
    relation: 'different',
    ceiling: DOUBTFUL,
  },
  implied: { text: 'one file leaves out the marker of the side', relation: 'close', minor: true },
});

const OTHER: Finding = { level: LEVELS.different, bits: -18 };
const SHARED: Finding = { ...OTHER, level: LEVELS.shared };
const UNSURE: Finding = { level: LEVELS.unsure, bits: -2 };
const IMPLIED: Finding = { level: LEVELS.implied, bits: 0 };

/** A file is about women's sides, say, where this share of its teams are marked so. */
const MOSTLY = 0.6;

/** An unmarked file is about them too where this share of the teams of each are in the other. */
const SAME_TEAMS = 0.7;

/** Clubs call their second team by any of these. */
const RESERVES = ['second', 'u21', 'u23'];

/** These play among first teams, so no file leaves their marker out. */
const LOWER_TEAMS = ['second', 'third', 'fourth'];

const FIRST_TEAM: Side = { gender: undefined, rank: undefined };

/** Keeps apart the men's, women's, youth and reserve sides of one club. */
export function side(): Evidence {
  return {
    id: 'side',
    label: 'Side',
    prepare({ table, teams, votes }) {
      const sides = range(table.size).map((team) => teams.clubsOf(team)[0]?.side ?? FIRST_TEAM);
      const isMarked = new Uint8Array(
        sides.map(({ gender, rank }) => Number((gender ?? rank) !== undefined)),
      );
      const files = [...groupBy(range(table.size), (team) => table.providerOf[team]).values()].map(
        (own) => new ProviderSides(teams, own),
      );
      const sharesTeams = memoise((pair: number) => {
        const [first, second] = [files[Math.floor(pair / files.length)]!, files[pair % files.length]!];
        const shared = [...first.clubs].filter((club) => second.clubs.has(club)).length;
        return Number(shared >= 2 && shared >= SAME_TEAMS * Math.max(first.clubs.size, second.clubs.size));
      });

      const areSettled = (a: number, b: number): boolean =>
        [...votes.values()].some((cast) => cast.compare(a, b)?.level === VOTE_LEVELS.same);
      const areBacked = (a: number, b: number): boolean =>
        [...votes.values()].some((cast) => (cast.compare(a, b)?.bits ?? 0) > 0);

      const compareOn = (part: keyof Side, a: number, b: number): Finding | undefined => {
        const [first, second] = [sides[a]![part], sides[b]![part]];
        if (first === second) return undefined;
        if (first !== undefined && second !== undefined) {
          const vague =
            ([first, second].includes('youth') &&
              !LOWER_TEAMS.includes(first) &&
              !LOWER_TEAMS.includes(second)) ||
            (RESERVES.includes(first) && RESERVES.includes(second) && [first, second].includes('second'));
          return vague ? UNSURE : OTHER;
        }
        const [marked, unmarked] = first === undefined ? [b, a] : [a, b];
        const marker = (first ?? second)!;
        if (marker === 'male' || teams.clubsOf(unmarked).length === 0) return undefined;
        const [own, other] = [files[table.providerOf[marked]!]!, files[table.providerOf[unmarked]!]!];
        const isSettled = areSettled(a, b);
        if (isCutShort(teams.clubsOf(marked)[0]!, teams.clubsOf(unmarked)[0]!))
          return isSettled ? undefined : UNSURE;
        // No man plays for a women's side, but reserves play for the first team.
        if (part === 'gender' && isSettled) {
          const men = own.sidesOf(marked).filter((team) => sides[team]!.gender !== 'female');
          return men.some((team) => sides[team]!.rank === sides[marked]!.rank && areSettled(team, unmarked))
            ? SHARED
            : IMPLIED;
        }
        const uniform = !LOWER_TEAMS.includes(marker) && own.isAbout(part, marker) && !other.tellsApart(part);
        if (isSettled && (uniform || teams.isToldApart(unmarked))) return IMPLIED;
        if (!uniform) return OTHER;
        const couldAgree = [...votes.values()].some((cast) => cast.knows(a) && cast.knows(b));
        return sharesTeams(table.providerPair(a, b)) && (!couldAgree || areBacked(a, b)) ? IMPLIED : UNSURE;
      };
      const hasUnknownMarker = unknownMarkers(teams);
      return {
        levels: LEVELS,
        compare(a, b) {
          const isAnyMarked = isMarked[a] === 1 || isMarked[b] === 1;
          const gender = isAnyMarked ? compareOn('gender', a, b) : undefined;
          const rank = isAnyMarked ? compareOn('rank', a, b) : undefined;
          const found = gender && rank ? (gender.bits < rank.bits ? gender : rank) : (gender ?? rank);
          return found ?? (hasUnknownMarker(a, b) && !areBacked(a, b) ? { ...UNSURE, bits: 0 } : undefined);
        },
      };
    },
  };
}

/** Whether the letter that marks one name's side may be the start of a word that only the other name has. */
function isCutShort({ letter, words }: Club, other: Club): boolean {
  return other.words.some(
    (word, at) => at > 0 && isNaming(word) && word.initial === letter?.text && !words.includes(word),
  );
}

/** How one provider marks its sides. */
class ProviderSides {
  /** Its clubs and countries, whatever the side. */
  readonly clubs: ReadonlySet<string>;
  readonly #sides: readonly Side[];
  readonly #byClub: readonly Side[][];
  /** Its teams that are sides of the same club as one of them. */
  readonly sidesOf: (team: number) => readonly number[];

  constructor(teams: Teams, own: readonly number[]) {
    const clubOf = (team: number): Club => teams.clubsOf(team)[0]!;
    const nameOf = (team: number): string => clubOf(team).country ?? clubOf(team).key;
    const named = own.filter((team) => teams.clubsOf(team).length > 0);
    const byClub = groupBy(named, nameOf);
    this.clubs = new Set(byClub.keys());
    this.sidesOf = (team) => byClub.get(nameOf(team))!;
    this.#sides = named.map((team) => clubOf(team).side);
    this.#byClub = [...byClub.values()].map((sides) => sides.map((team) => clubOf(team).side));
  }

  /** Whether it has two sides of one club, and so leaves no marker out. */
  readonly tellsApart = (part: keyof Side): boolean => this.#twins(part) > 0;

  isAbout(part: keyof Side, marker: string): boolean {
    return !this.tellsApart(part) && this.#counts(part).get(marker)!.length >= MOSTLY * this.#sides.length;
  }

  readonly #twins = memoise(
    (part: keyof Side) =>
      this.#byClub.filter((sides) => sides.some((one) => one[part] !== sides[0]![part])).length,
  );
  readonly #counts = memoise((part: keyof Side) => groupBy(this.#sides, (one) => one[part]));
}
