import { lazy, memoise } from '../model/collections.ts';
import { valueOf, valuesOf, type ProviderRecord } from '../model/record.ts';
import { linesOf } from '../knowledge/lines.ts';
import { CLUB_ABBREVIATIONS, CLUB_AFFIXES, CLUB_EPITHETS, CLUB_FORMS } from '../knowledge/club-words.ts';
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
  /** The words that say so, as they are written. */
  readonly markers: string;
  /** A last letter that was taken for a marker, but may be a word cut short: C for the third team, or for City. */
  readonly letter: ClubWord | undefined;
  /** Two letters in brackets, which tell namesakes apart by their state: América (MG). */
  readonly region: ClubWord | undefined;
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

/** Affixes that only link other words. */
const LINKING = /^(?:the|of|and|d[aeiou]s?|del|l[aeo]s?|e[lt]?|y)$/;

/** Affixes that are words, as against initials. */
const isSpeltOut = (text: string): boolean => text.length > 5 || /^[ck]lube?$/.test(text);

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

/** A name's words, with "F. C." as one, without what is left of markup before it or the year that it folded. */
function wordsOf(written: string): string[] {
  const name = inRevisedLetters(written);
  if (!/[.>(]/.test(name)) return plainWords(name);
  return plainWords(
    name
      .replace(/^.*>(?=.)/, '')
      .replace(/(?<=.)\(\s*[-–]\s*\d{4}\)/, '')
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

/** Its legal forms by their initials, since "Esporte Clube" is EC. */
function formOf(words: readonly ClubWord[]): string {
  const forms = [''];
  for (const { kind, text, initial } of words) {
    if (kind !== 'affix') forms.push('');
    else if (isSpeltOut(text)) forms.push(forms.pop()! + initial);
    else if (!LINKING.test(text)) forms.push(text, '');
  }
  const known = forms
    .filter(({ length }) => length > 1)
    .map((text) => (FOOTBALL_CLUB.has(text) ? 'fc' : text));
  return [...new Set(known)].sort().join(' ');
}

const speltOutForms = lazy(() => {
  const short = new Map(
    linesOf(CLUB_FORMS).flatMap(([form, ...ways]) =>
      ways.map((way) => [plainWords(way).join(' '), runTogether(form!)]),
    ),
  );
  const longestFirst = [...short.keys()].sort((a, b) => b.length - a.length);
  return { short, pattern: new RegExp(`\\b(?:${longestFirst.join('|')})\\b`, 'g') };
});

/** A name's words; and those with its legal form cut short, since "Club Atlético" may be that or part of the name. */
function readingsOf(name: string): string[][] {
  const words = wordsOf(name);
  const { short, pattern } = speltOutForms();
  const text = words.join(' ');
  const cut = text.replace(pattern, (way) => short.get(way)!);
  return cut !== text && cut.split(' ').some(clubWords().isNaming) ? [words, cut.split(' ')] : [words];
}

function readClub(name: string, all: readonly string[], word: (text: string) => ClubWord): Club {
  const { words: texts, side } = splitSide(all);
  const letter = /\s(\p{L})\.?$/u.exec(name)?.[1]!.toLowerCase();
  const region = /\(([A-Z]{2})\)/.exec(name)?.[1]!.toLowerCase();
  const words = texts.map(word);
  const key = keyOf(texts);
  const { byName, byKey, neighbours, ranks } = knownClubs();
  const named = byName.get(`${texts.join('')} ${side.rank ?? ''}`);
  const hasOwnWord = words.some(({ kind }) => kind === 'core');
  // "COL" is Colombia, but "Col" is not.
  const country = texts.join('').length > 3 || /\p{Lu}{2}/u.test(name) ? countryOf(texts) : undefined;
  return {
    words,
    key,
    form: formOf(words),
    side: named ? { gender: side.gender, rank: ranks[named[0]!] } : side,
    markers: all.filter((text) => !texts.includes(text)).join(''),
    letter: letter === undefined || letter === texts.at(-1) ? undefined : word(letter),
    region: words.find(({ text }) => text === region),
    country,
    neighbours: neighbours.get(key) ?? NONE,
    aliases: named ?? (hasOwnWord ? byKey.get(`${key} ${side.rank ?? ''}`) : undefined) ?? NONE,
  };
}

/** Gives a function that takes a name apart, in each way that it can be read. Equal words of its clubs are one object. */
export function clubReader(): (name: string) => Club[] {
  const word = memoise(clubWords().wordOf);
  return (name) => readingsOf(name).map((texts) => readClub(name, texts, word));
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
      .flatMap(read)
      .filter(({ words }) => words.length > 0)
      .map((club) =>
        (gender ?? rank) === undefined
          ? club
          : { ...club, side: { gender: club.side.gender ?? gender, rank: club.side.rank ?? rank } },
      );
  });
}
