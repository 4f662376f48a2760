/** Which of a club's teams is meant. */
export interface Side {
  readonly gender: 'male' | 'female' | undefined;
  /** "second", "third", "youth" or an age such as "u19". Undefined for the first team. */
  readonly rank: string | undefined;
}

const setOf = (words: string): Set<string> => new Set(words.split(' '));

const WOMEN = setOf(
  'women womens woman ladies girls wfc fcw wnt female fem femenino femenina femeni femenil feminin feminine feminines ' +
    'feminino feminina femminile frauen damen vrouwen dames kvinner kvinder damer naiset kobiet kadin',
);
const MEN = setOf('men mens mnt male masculino masculin maschile herren manner');
const YOUTH = setOf('youth primavera academy jugend junioren jeugd');
const SECOND = setOf('ii res reserve reserves reserva reservas amateure castilla promesas');

/** Single letters and digits are markers only at the end: "Villarreal B", but not "B 1903". */
const LAST_WORDS: Readonly<Record<string, Partial<Side>>> = {
  ...{ w: { gender: 'female' }, f: { gender: 'female' } },
  ...{ b: { rank: 'second' }, 2: { rank: 'second' }, c: { rank: 'third' }, 3: { rank: 'third' } },
};

/** "U19", "U-19", "Under 19s", "Sub-20". */
const AGE = /(?:^| )(?:u|under|sub) ?(1\d|2[0-3])s?(?= |$)/;

/** Takes the markers of women's, youth and reserve sides out of a team's words. */
export function splitSide(all: readonly string[]): { words: string[]; side: Side } {
  const text = all.join(' ');
  const age = AGE.exec(text);
  let side: Side = { gender: undefined, rank: age ? `u${age[1]!}` : undefined };
  const rest = age ? text.replace(age[0], '').trim().split(' ') : all;
  const words = rest.filter((word, at) => {
    const marker = markerOf(word, at, rest.length);
    if (marker) side = { gender: side.gender ?? marker.gender, rank: side.rank ?? marker.rank };
    return !marker && word !== '';
  });
  return { words, side };
}

function markerOf(word: string, at: number, length: number): Partial<Side> | undefined {
  if (WOMEN.has(word)) return { gender: 'female' };
  if (at === 0) return word === 'jong' && length > 1 ? { rank: 'second' } : undefined;
  if (MEN.has(word)) return { gender: 'male' };
  if (YOUTH.has(word)) return { rank: 'youth' };
  if (SECOND.has(word)) return { rank: 'second' };
  if (word === 'iii') return { rank: 'third' };
  return at === length - 1 && Object.hasOwn(LAST_WORDS, word) ? LAST_WORDS[word] : undefined;
}

/** The rank that a column of age groups gives: "U-19", "19", "youth". "Senior" is none. */
export function rankOfAgeGroup(words: readonly string[]): string | undefined {
  return /^(?:1\d|2[0-3])$/.test(words.join(''))
    ? `u${words.join('')}`
    : splitSide(['team', ...words]).side.rank;
}
