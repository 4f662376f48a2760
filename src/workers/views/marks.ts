import { distance } from 'fastest-levenshtein';
import { fold } from './describe.ts';

/** A stretch of a value, and whether the other record lacks it. */
export interface Segment {
  readonly text: string;
  readonly differs: boolean;
}

const WORD = /([\p{L}\p{M}\p{N}]+)/u;

/** Two spellings of one word differ in at most this share of their letters. */
const NEAR_SPELLING = 0.4;

function isNear(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a) || distance(a, b) <= NEAR_SPELLING * Math.max(a.length, b.length);
}

/** Marks what lies between the start and the end that a word shares with its near spelling. */
function markWord(word: string, others: readonly string[]): Segment[] {
  const folded = fold(word);
  // An initial says less than a name, and nothing else.
  if (others.includes(folded) || others.includes(folded.charAt(0))) return [{ text: word, differs: false }];
  const [near] = others
    .filter((other) => isNear(folded, other))
    .sort((a, b) => distance(folded, a) - distance(folded, b));
  if (near === undefined || folded.length !== word.length) return [{ text: word, differs: true }];
  const shortest = Math.min(folded.length, near.length);
  let start = 0;
  while (start < shortest && folded[start] === near[start]) start++;
  let tail = 0;
  while (start + tail < shortest && folded.at(-1 - tail) === near.at(-1 - tail)) tail++;
  const end = word.length - tail;
  return [
    { text: word.slice(0, start), differs: false },
    { text: word.slice(start, end), differs: true },
    { text: word.slice(end), differs: false },
  ].filter(({ text }) => text !== '');
}

/** Marks the words and letters of a name that none of the other names has. Order, case and accents do not count. */
export function markName(name: string, otherNames: readonly string[]): Segment[] {
  // Splitting on a group leaves the words at the odd places.
  const others = otherNames.flatMap((other) =>
    fold(other)
      .split(WORD)
      .filter((_, at) => at % 2 === 1),
  );
  return name
    .normalize('NFC')
    .split(WORD)
    .flatMap((text, at) => (at % 2 === 1 ? markWord(text, others) : [{ text, differs: false }]))
    .filter(({ text }) => text !== '');
}

/** Marks the parts of a date or time that differ. A part that the other does not give is no difference. */
export function markDate(date: string, otherDates: readonly string[]): Segment[] {
  const partsOf = (text: string) => text.split(/([-:])/);
  const other = partsOf(otherDates.includes(date) ? date : (otherDates[0] ?? date));
  return partsOf(date).map((text, at) => ({ text, differs: at < other.length && text !== other[at] }));
}
