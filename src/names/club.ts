import { lazy, memoise } from '../model/collections.ts';
import { valueOf, valuesOf, type ProviderRecord } from '../model/record.ts';
import { linesOf } from '../knowledge/lines.ts';
import { CLUB_ABBREVIATIONS, CLUB_AFFIXES, CLUB_EPITHETS } from '../knowledge/club-words.ts';
import { CLUBS, NEIGHBOURS } from '../knowledge/clubs.ts';
import { PLACES } from '../knowledge/places.ts';
import { inRevisedLetters } from './scripts/korean.ts';
import { countryOf } from './countries.ts';
import { LOST_LETTER, plainWords } from './normalise.ts';
import { isWomensCompetition, rankOfAgeGroup, splitSide, type Side } from './side.ts';
import { commonSpelling, letterSet } from './spelling.ts';
import { indexLines, runTogether } from './tables.ts';

export interface ClubWord {
  readonly text: string;
  readonly initial: string;
  readonly spelling: string;
  /** The spelling's set of letters. */
  readonly letters: number;
  readonly isDamaged: boolean;
  /** An `affix` is a legal form or filler, and an `epithet` a word that many clubs share, such as United. */
  readonly kind: 'affix' | 'number' | 'epithet' | 'core';
  /** The lines that it stands on in the tables of places and of abbreviations. */
  readonly places: readonly number[];
  readonly abbreviations: readonly number[];
}

/** One name of a team, taken apart. */
export interface Club {
  readonly words: readonly ClubWord[];
  /** The name without affixes, years and markers. */
  readonly key: string;
  /** Its legal forms, such as FC. */
  readonly form: string;
  readonly side: Side;
  /** Where it is a national side. */
  readonly country: string | undefined;
  /** The lines of the table of clubs that name it. */
  readonly aliases: readonly number[];
  /** The lines of the table of neighbours that name it. */
  readonly neighbours: readonly number[];
}

const NONE: readonly number[] = [];

/** Forms that mean "football club", which providers translate freely. */
const FOOTBALL_CLUB = new Set(['fc', 'afc', 'cf', 'fk']);

/** Affixes that are words, as against initials. */
const isFiller = (text: string): boolean =>
  text.length > 4 || /^(?:club|the|of|and|d[aeiou]s?|del|l[aeo]s?|e[lt]?|y)$/.test(text);

/** Long names of places are known in any spelling. Short ones would then be taken for other words. */
const placeKey = (text: string, spelling?: string): string =>
  text.length > 5 ? (spelling ?? commonSpelling(text)) : text;

const clubWords = lazy(() => {
  const affixes = new Set(linesOf(CLUB_AFFIXES).flat().map(runTogether));
  const epithets = new Set(linesOf(CLUB_EPITHETS).flat().map(runTogether));
  const places = indexLines(linesOf(PLACES), (place) => placeKey(runTogether(place)));
  const abbreviationLines = linesOf(CLUB_ABBREVIATIONS);
  const abbreviations = indexLines(abbreviationLines, runTogether);
  const isEpithet = (text: string): boolean =>
    epithets.has(text) ||
    (abbreviations.get(text) ?? NONE).some((line) => epithets.has(runTogether(abbreviationLines[line]![0]!)));
  const isNumber = (text: string): boolean => /^\d+$/.test(text);
  return {
    isNaming: (text: string): boolean => !affixes.has(text) && !isNumber(text),
    wordOf: (text: string): ClubWord => {
      const spelling = commonSpelling(text);
      return {
        text,
        initial: text.charAt(0),
        spelling,
        letters: letterSet(spelling),
        isDamaged: text.includes(LOST_LETTER),
        kind: affixes.has(text) ? 'affix' : isNumber(text) ? 'number' : isEpithet(text) ? 'epithet' : 'core',
        places: places.get(placeKey(text, spelling)) ?? NONE,
        abbreviations: abbreviations.get(text) ?? NONE,
      };
    },
  };
});

/** A name's words, with "F. C." as one, and without what is left of markup before it. */
function wordsOf(written: string): string[] {
  const name = inRevisedLetters(written);
  if (!/[.>]/.test(name)) return plainWords(name);
  return plainWords(
    name
      .replace(/^.*>(?=.)/, '')
      .replace(/(?<!\p{L})(?:\p{L}\. ?)+\p{L}(?:\.|(?!\p{L}))/gu, (run) => `${run.replace(/[. ]/g, '')} `),
  );
}

function keyOf(texts: readonly string[]): string {
  const named = texts.filter(clubWords().isNaming);
  return (named.length > 0 ? named : texts).join('');
}

/** The table of clubs by whole names, by keys, and the rank of each line that names a reserve side. */
const knownClubs = lazy(() => {
  const lines = linesOf(CLUBS);
  const parse = memoise((name: string) => splitSide(wordsOf(name)));
  const indexBy = (spell: (texts: string[]) => string): Map<string, number[]> =>
    indexLines(lines, (name) => `${spell(parse(name).words)} ${parse(name).side.rank ?? ''}`);
  return {
    byName: indexBy((texts) => texts.join('')),
    byKey: indexBy((texts) => keyOf(texts)),
    neighbours: indexLines(linesOf(NEIGHBOURS), (name) => keyOf(parse(name).words)),
    ranks: lines.map((names) => names.map((name) => parse(name).side.rank).find(Boolean)),
  };
});

function readClub(name: string, word: (text: string) => ClubWord): Club {
  const { words: texts, side } = splitSide(wordsOf(name));
  const words = texts.map(word);
  const key = keyOf(texts);
  const { byName, byKey, neighbours, ranks } = knownClubs();
  const named = byName.get(`${texts.join('')} ${side.rank ?? ''}`);
  const hasOwnWord = words.some(({ kind }) => kind === 'core');
  const forms = words.filter(({ kind, text }) => kind === 'affix' && !isFiller(text));
  // "COL" is Colombia, but "Col" is not.
  const country = texts.join('').length > 3 || /\p{Lu}{2}/u.test(name) ? countryOf(texts) : undefined;
  return {
    words,
    key,
    form: [...new Set(forms.map(({ text }) => (FOOTBALL_CLUB.has(text) ? 'fc' : text)))].sort().join(' '),
    side: named ? { gender: side.gender, rank: ranks[named[0]!] } : side,
    country,
    neighbours: neighbours.get(key) ?? NONE,
    aliases: named ?? (hasOwnWord ? byKey.get(`${key} ${side.rank ?? ''}`) : undefined) ?? NONE,
  };
}

/** Gives a function that takes names apart. Equal words of its clubs are one object. */
export function clubReader(): (name: string) => Club {
  const word = memoise(clubWords().wordOf);
  return (name) => readClub(name, word);
}

/** By team, its names taken apart. A team with no name has its id for one, where that is a word such as USA. */
export function readClubs(records: readonly ProviderRecord[]): (readonly Club[])[] {
  const read = clubReader();
  const isWomens = memoise(isWomensCompetition);
  return records.map((record) => {
    const names = valuesOf(record, 'team_name');
    if (names.length === 0 && /^\p{L}[\p{L} ]{2,}$/u.test(record.id)) names.push(record.id.toUpperCase());
    const genders = valuesOf(record, 'gender');
    const competitions = valuesOf(record, 'competition_id');
    if (genders.length === 0 && competitions.length > 0 && competitions.every(isWomens))
      genders.push('female');
    const gender = genders.length === 1 ? (genders[0] as Side['gender']) : undefined;
    const rank = rankOfAgeGroup(plainWords(valueOf(record, 'age_group') ?? ''));
    return names
      .map(read)
      .filter(({ words }) => words.length > 0)
      .map((club) =>
        (gender ?? rank) === undefined
          ? club
          : { ...club, side: { gender: club.side.gender ?? gender, rank: club.side.rank ?? rank } },
      );
  });
}
