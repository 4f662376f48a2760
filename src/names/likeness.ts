import { overlap } from '../model/collections.ts';
import type { Word } from './lexicon.ts';
import { countBits, fitsDamaged, slips } from './spelling.ts';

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

/** As in "Trialist 2". A number is equal to another, or nothing like it. */
export function isNumber({ start }: Word): boolean {
  return start <= LAST_DIGIT;
}

export function likeness(a: Word, b: Word): number {
  if (a === b) return LIKENESS.equal;
  if (a.length < 2 || b.length < 2 || isNumber(a) || isNumber(b)) return LIKENESS.none;
  if (a.spellingId === b.spellingId) return LIKENESS.spelling;
  if (overlap(a.families, b.families) || overlap(a.syllables, b.syllables)) return LIKENESS.familiar;
  if (a.isDamaged && fitsDamaged(a.text, b.text)) return LIKENESS.spelling;
  if (b.isDamaged && fitsDamaged(b.text, a.text)) return LIKENESS.spelling;
  if (a.particle || b.particle) return LIKENESS.none;

  const cost = a.spellingLength <= b.spellingLength ? resemblance(a, b) : resemblance(b, a);
  // Mario and Marco are a slip apart, but known to be two names.
  return a.given && b.given ? Math.max(cost, LIKENESS.otherName) : cost;
}

function resemblance(short: Word, long: Word): number {
  const length = short.spellingLength;
  const startAlike = short.spellingStart === long.spellingStart;
  if (short.length < 3) return LIKENESS.none;
  if (short.start === long.start && long.text.startsWith(short.text)) return LIKENESS.slip;
  if (startAlike && length > 3 && long.spelling.startsWith(short.spelling)) return LIKENESS.slip;
  if (long.spellingLength - length <= 3 && countBits(short.letters ^ long.letters) <= 4) {
    const edits = Math.min(slips(short.spelling, long.spelling), slips(short.text, long.text));
    if (edits <= (length >= 8 ? 2 : 1) && long.spellingLength >= 4) return LIKENESS.slip;
    if (short.skeleton === long.skeleton && short.skeleton.length >= 3)
      return edits <= 2 ? LIKENESS.slip : LIKENESS.faint;
    if (edits <= Math.floor(length / 3)) return LIKENESS.faint;
  }
  // Pet names keep the start or the end: Carlitos, Nando.
  if (length < 4) return LIKENESS.none;
  if (startAlike && long.spelling.startsWith(short.spelling.slice(0, 4))) return LIKENESS.faint;
  if ((short.letters & ~long.letters) === 0 && long.spelling.endsWith(short.spelling)) return LIKENESS.faint;
  // Or they add an ending to a first syllable: Sigi, Jacky.
  return startAlike &&
    length === 4 &&
    short.spelling.endsWith('i') &&
    long.spelling.startsWith(short.spelling.slice(0, 3))
    ? LIKENESS.faint
    : LIKENESS.none;
}
