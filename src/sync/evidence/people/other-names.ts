import type { Aligner, NameLevel } from '../../../names/align.ts';
import type { Lexicon } from '../../../names/lexicon.ts';
import { MOST_WORDS } from '../../../names/pairing.ts';
import { MOST_NAMES } from '../../../names/people.ts';
import { tidyName } from '../../../names/tidy.ts';
import { GRAVITY, type Inconsistency } from '../../comparison.ts';

/** One person may go by a nickname, a middle name or a married name. At all other levels two names are one. */
const GRAVITIES: Partial<Record<NameLevel, number>> = {
  conflict: GRAVITY.doubt,
  surname: GRAVITY.doubt,
  nickname: GRAVITY.doubt,
  unrelated: GRAVITY.several,
};

/** Transliteration is too rough to show that names in two scripts are two people's. */
const LATIN = /\p{Script=Latin}/u;

/** The name among a record's own that is least like the first, where it is no form of any that are like it. */
export function strangerAmong(
  names: readonly string[],
  lexicon: Lexicon,
  aligner: Aligner,
): Inconsistency | undefined {
  if (names.length < 2) return undefined;
  const [first, ...others] = names.slice(0, MOST_NAMES).map((text) => {
    const words = lexicon.wordsOf(tidyName(text)).slice(0, MOST_WORDS);
    return { text, words, list: lexicon.lists.add(words) };
  });
  type Name = (typeof others)[number];

  const gravityOf = (x: Name, y: Name): number => {
    if (LATIN.test(x.text) !== LATIN.test(y.text) || x.words.length * y.words.length === 0)
      return GRAVITY.slip;
    return GRAVITIES[aligner.align(x.list, y.list).level] ?? GRAVITY.slip;
  };

  const alike = [first!];
  for (const name of alike)
    alike.push(
      ...others.filter((other) => !alike.includes(other) && gravityOf(name, other) === GRAVITY.slip),
    );
  return others
    .filter((name) => !alike.includes(name))
    .map((name) => ({
      text: `the name (${first!.text} / ${name.text})`,
      gravity: Math.min(...alike.map((own) => gravityOf(own, name))),
    }))
    .sort((x, y) => y.gravity - x.gravity)[0];
}
