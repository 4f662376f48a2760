import type { Lexicon } from './lexicon.ts';
import { LOST_LETTER } from './normalise.ts';
import { romanises } from './scripts/korean.ts';
import { soundsLike } from './scripts/sound.ts';
import { countBits, fitsDamaged, letterSet, skeletonOf, slips } from './spelling.ts';

/** What each way of being alike costs, in bits, against being equal. */
export const LIKENESS = {
  equal: 0,
  spelling: 1.5,
  familiar: 2,
  slip: 3,
  faint: 5.5,
  otherName: 6,
  none: Infinity,
};

const LAST_DIGIT = '9'.charCodeAt(0);

const LOST = letterSet(LOST_LETTER);

/** As leagues give to namesakes. A number is equal to another, or nothing like it. */
export function isNumber(words: Lexicon, word: number): boolean {
  return words.start(word) <= LAST_DIGIT;
}

export function likeness(words: Lexicon, a: number, b: number): number {
  const { texts } = words;
  if (a === b) return LIKENESS.equal;
  if (words.isScript(a)) return acrossScripts(words, a, b);
  if (words.isScript(b)) return acrossScripts(words, b, a);
  if (words.length(a) < 2 || words.length(b) < 2 || isNumber(words, a) || isNumber(words, b))
    return LIKENESS.none;
  if (words.spellingCode(a) === words.spellingCode(b)) return LIKENESS.spelling;
  if (words.areKin(a, b)) return LIKENESS.familiar;
  const isDamaged = ((words.letters(a) | words.letters(b)) & LOST) !== 0;
  if (isDamaged && (fitsDamaged(texts[a]!, texts[b]!) || fitsDamaged(texts[b]!, texts[a]!)))
    return LIKENESS.spelling;
  if (words.isParticle(a) || words.isParticle(b)) return LIKENESS.none;
  const cost =
    words.spellingLength(a) <= words.spellingLength(b) ? resemblance(words, a, b) : resemblance(words, b, a);
  // Mario and Marco are a slip apart, but known to be two names.
  const areTwo =
    words.isGiven(a) && words.isGiven(b) && cost < LIKENESS.otherName && !areOneName(words, a, b);
  return areTwo ? LIKENESS.otherName : cost;
}

/** From this length on, two given names with the same consonants are one name in two languages. */
const LONG_NAME = 7;

/** Sebastian and Sébastien; or Vince and Vincenzo, though not Daniel and Daniela. */
function areOneName(words: Lexicon, a: number, b: number): boolean {
  const [short, long] = words.length(a) <= words.length(b) ? [a, b] : [b, a];
  if (words.length(short) >= LONG_NAME && words.key(a) === words.key(b)) return true;
  return words.length(long) - words.length(short) > 1 && words.texts[long]!.startsWith(words.texts[short]!);
}

const ACROSS_SCRIPTS = {
  usual: LIKENESS.spelling,
  rare: LIKENESS.faint,
  well: LIKENESS.spelling,
  nearly: LIKENESS.slip,
  faintly: LIKENESS.faint,
};

/** A Korean name is spelt syllable for syllable, whereas a foreign one is only as near as the script allows. */
function acrossScripts(words: Lexicon, own: number, other: number): number {
  if (words.isScript(other)) return LIKENESS.none;
  const [text, latin] = [words.texts[own]!, words.texts[other]!];
  const fit = words.isKorean(own) ? romanises(latin, text) : soundsLike(text, latin);
  return fit ? ACROSS_SCRIPTS[fit] : LIKENESS.none;
}

function resemblance(words: Lexicon, short: number, long: number): number {
  const { texts, spellings } = words;
  const length = words.spellingLength(short);
  const startAlike = words.spellingStart(short) === words.spellingStart(long);
  if (words.length(short) < 3) return LIKENESS.none;
  if (words.start(short) === words.start(long) && texts[long]!.startsWith(texts[short]!))
    return LIKENESS.slip;
  if (startAlike && length > 3 && spellings[long]!.startsWith(spellings[short]!)) return LIKENESS.slip;
  if (
    words.spellingLength(long) - length <= 3 &&
    countBits(words.letters(short) ^ words.letters(long)) <= 4
  ) {
    const edits = Math.min(slips(spellings[short]!, spellings[long]!), slips(texts[short]!, texts[long]!));
    if (edits <= (length >= 8 ? 2 : 1) && words.spellingLength(long) >= 4) return LIKENESS.slip;
    const skeleton = words.key(short) === words.key(long) ? skeletonOf(spellings[short]!) : '';
    if (skeleton.length >= 3 && skeleton === skeletonOf(spellings[long]!))
      return edits <= 2 ? LIKENESS.slip : LIKENESS.faint;
    if (edits <= Math.floor(length / 3)) return LIKENESS.faint;
  }
  // Pet names keep the start or the end: Carlitos, Nando.
  if (length < 4) return LIKENESS.none;
  if (startAlike && spellings[long]!.startsWith(spellings[short]!.slice(0, 4))) return LIKENESS.faint;
  if ((words.letters(short) & ~words.letters(long)) === 0 && spellings[long]!.endsWith(spellings[short]!))
    return LIKENESS.faint;
  // Or they add an ending to a first syllable: Sigi, Jacky.
  const isPet = startAlike && length === 4 && spellings[short]!.endsWith('i');
  return isPet && spellings[long]!.startsWith(spellings[short]!.slice(0, 3)) ? LIKENESS.faint : LIKENESS.none;
}
