import { addTo, increment, overlap, range } from '../../../model/collections.ts';
import { isNaming } from '../../../names/align-clubs.ts';
import type { Club, ClubWord } from '../../../names/club.ts';
import type { Teams } from '../../columns/teams.ts';
import { countriesAgree } from './team-country.ts';

/** More bearers than this of a word are not counted one by one. */
const CROWD = 64;

/** For each team that a list has in a country, the chance of an unlisted one that bears any given word. */
const UNLISTED = 1e-4;

const sideOf = ({ side }: Club): string => `${side.gender === 'female' ? 'w' : ''}${side.rank ?? ''}`;

/** A name as it is written, and then with more and more of it set aside. */
function spellingsOf(club: Club): string[] {
  const { words, form, markers, aliases } = club;
  // Without a genitive: Varbergs is Varberg.
  const naming = words.flatMap(({ kind, spelling, text }) =>
    kind === 'affix' ? [] : kind === 'number' ? text : spelling.replace(/s$/, ''),
  );
  const key = naming.length > 0 ? naming.join('') : club.key;
  const side = sideOf(club);
  return [
    `${words.map(({ text }) => text).join('')} ${markers} ${side}`,
    `${key} ${form} ${markers} ${side} form`,
    `${key} ${markers} ${side} key`,
    `${aliases[0] ?? key} ${side} club`,
  ];
}

/** Who else a team's name could mean: the clubs of its country that bear the same words. */
export class Namesakes {
  readonly #teams: Teams;
  readonly #agree: (a: number, b: number) => boolean | undefined;
  /** By team and closeness, its spellings. */
  readonly #spellings: string[][][];
  /** By provider. */
  readonly #bySpelling: Map<string, number[]>[];
  readonly #byWord: Map<ClubWord, number[]>[];

  readonly #compatriots: (team: number) => number;

  constructor(teams: Teams) {
    const { size, providers, providerOf } = teams.table;
    this.#teams = teams;
    this.#agree = countriesAgree(teams.table);
    const countries = teams.table.column('country', (name) => name);
    const sizes = new Map<string, number>();
    const placeOf = (team: number): string => `${providerOf[team]!} ${countries.of(team)[0] ?? ''}`;
    for (const team of range(size)) increment(sizes, placeOf(team));
    this.#compatriots = (team) => sizes.get(placeOf(team))!;
    this.#bySpelling = providers.map(() => new Map<string, number[]>());
    this.#byWord = providers.map(() => new Map<ClubWord, number[]>());
    this.#spellings = range(size).map((team) => {
      const clubs = teams.clubsOf(team);
      const own = clubs.map(spellingsOf);
      for (const text of own.flat()) addTo(this.#bySpelling[providerOf[team]!]!, text, team);
      for (const word of clubs[0]?.words ?? []) addTo(this.#byWord[providerOf[team]!]!, word, team);
      return own[0]?.map((_, closeness) => own.map((texts) => texts[closeness]!)) ?? [];
    });
  }

  /** Whether either of two teams has a name closer to its own on a third, at the other's provider. */
  isPassedOver(a: number, b: number): boolean {
    for (const [closeness, first] of this.#spellings[a]!.entries()) {
      const second = this.#spellings[b]![closeness]!;
      if (overlap(first, second)) return false;
      if (this.#isAt(a, first, b) || this.#isAt(b, second, a)) return true;
    }
    return false;
  }

  /** How many teams of one side and country have all the words that two names share, at the provider that has most. */
  bearers(a: number, b: number): number {
    const [first, second] = [this.#teams.clubsOf(a)[0]!, this.#teams.clubsOf(b)[0]!];
    const shared = first.words.filter((word) => isNaming(word) && second.words.includes(word));
    const count = (team: number, own: Club): number => {
      const index = this.#byWord[this.#teams.table.providerOf[team]!]!;
      const [rarest = []] = shared.map((word) => index.get(word)!).sort((x, y) => x.length - y.length);
      const bears = (other: number): boolean => {
        const club = this.#teams.clubsOf(other)[0]!;
        return (
          sideOf(club) === sideOf(own) &&
          shared.every((word) => club.words.includes(word)) &&
          this.#agree(team, other) !== false
        );
      };
      return rarest.length > CROWD ? CROWD : rarest.filter(bears).length;
    };
    const unlisted = Math.max(this.#compatriots(a), this.#compatriots(b)) * UNLISTED;
    return Math.max(1, count(a, first), count(b, second)) + unlisted;
  }

  #isAt(team: number, spellings: readonly string[], other: number): boolean {
    const index = this.#bySpelling[this.#teams.table.providerOf[other]!]!;
    return spellings.some((text) => index.get(text)?.some((third) => this.#agree(team, third) !== false));
  }
}
