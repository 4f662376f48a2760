import { overlap } from '../model/collections.ts';
import type { Lexicon } from './lexicon.ts';
import { LOST_LETTER } from './normalise.ts';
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

/** As in "Trialist 2". A number is equal to another, or nothing like it. */
export function isNumber({ starts }: Lexicon, word: number): boolean {
  return starts.at(word) <= LAST_DIGIT;
}

export function likeness(words: Lexicon, a: number, b: number): number {
  const { lengths, spellingCodes, spellingLengths, letters, texts } = words;
  if (a === b) return LIKENESS.equal;
  if (lengths.at(a) < 2 || lengths.at(b) < 2 || isNumber(words, a) || isNumber(words, b))
    return LIKENESS.none;
  if (spellingCodes.at(a) === spellingCodes.at(b)) return LIKENESS.spelling;
  const x = words.known[a];
  const y = words.known[b];
  if (x && y && overlap(x.lines, y.lines)) return LIKENESS.familiar;
  const isDamaged = ((letters.at(a) | letters.at(b)) & LOST) !== 0;
  if (isDamaged && (fitsDamaged(texts[a]!, texts[b]!) || fitsDamaged(texts[b]!, texts[a]!)))
    return LIKENESS.spelling;
  if (x?.isParticle || y?.isParticle) return LIKENESS.none;
  const cost =
    spellingLengths.at(a) <= spellingLengths.at(b) ? resemblance(words, a, b) : resemblance(words, b, a);
  // Mario and Marco are a slip apart, but known to be two names.
  return x?.isGiven && y?.isGiven ? Math.max(cost, LIKENESS.otherName) : cost;
}

function resemblance(words: Lexicon, short: number, long: number): number {
  const { texts, spellings, starts, spellingStarts, spellingLengths, letters } = words;
  const length = spellingLengths.at(short);
  const startAlike = spellingStarts.at(short) === spellingStarts.at(long);
  if (words.lengths.at(short) < 3) return LIKENESS.none;
  if (starts.at(short) === starts.at(long) && texts[long]!.startsWith(texts[short]!)) return LIKENESS.slip;
  if (startAlike && length > 3 && spellings[long]!.startsWith(spellings[short]!)) return LIKENESS.slip;
  if (spellingLengths.at(long) - length <= 3 && countBits(letters.at(short) ^ letters.at(long)) <= 4) {
    const edits = Math.min(slips(spellings[short]!, spellings[long]!), slips(texts[short]!, texts[long]!));
    if (edits <= (length >= 8 ? 2 : 1) && spellingLengths.at(long) >= 4) return LIKENESS.slip;
    const skeleton = words.keys.at(short) === words.keys.at(long) ? skeletonOf(spellings[short]!) : '';
    if (skeleton.length >= 3 && skeleton === skeletonOf(spellings[long]!))
      return edits <= 2 ? LIKENESS.slip : LIKENESS.faint;
    if (edits <= Math.floor(length / 3)) return LIKENESS.faint;
  }
  // Pet names keep the start or the end: Carlitos, Nando.
  if (length < 4) return LIKENESS.none;
  if (startAlike && spellings[long]!.startsWith(spellings[short]!.slice(0, 4))) return LIKENESS.faint;
  if ((letters.at(short) & ~letters.at(long)) === 0 && spellings[long]!.endsWith(spellings[short]!))
    return LIKENESS.faint;
  // Or they add an ending to a first syllable: Sigi, Jacky.
  const isPet = startAlike && length === 4 && spellings[short]!.endsWith('i');
  return isPet && spellings[long]!.startsWith(spellings[short]!.slice(0, 3)) ? LIKENESS.faint : LIKENESS.none;
}
