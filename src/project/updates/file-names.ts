// What the names of two files say about whether they come from one place.
import { plainWords } from '../../names/normalise.ts';
import { partsOf } from '../../read/files/provider-name.ts';

/** `same`: they differ only in the marks of a copy, a date or a round. `akin`: one adds words, or has none. */
type Kinship = 'same' | 'akin' | 'none';

const MONTH =
  '(?:(?:jan|febr?)(?:uary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|(?:sept?|oct|nov|dec)(?:[eo]m?ber)?)';

/** A season such as 2022-23 or 2022/2023, and not the start of a date. */
const SEASON = /(?<!\d[-_.]?)((?:19|20)?\d\d)[-_]((?:19|20)?\d\d)(?![-_.]?\d)/;

/** What browsers, file managers and people add to the name of a later file. */
const MARKS = new RegExp(
  [
    String.raw`\(\d+\)`,
    String.raw`(?<![a-z])(?:\d{1,2}[-_. ]?)?${MONTH}(?:[-_. ]?\d+)*(?![a-z])(?<=\d.*)`,
    String.raw`(?<![a-z])(?:v|w|wk|week|gw|gameweek|md|matchday|round|rev|copy)[-_ ]?\d+`,
    String.raw`(?<![a-z])(?:copy(?: of)?|kopie|copia|copie|new|latest|updated?|final)(?![a-z])`,
    String.raw`\d+(?:[-_.:t ]\d+)+z?|\d{4,}`,
  ].join('|'),
  'g',
);

/** Words that say nothing of whose file it is. */
const EMPTY_WORDS = new Set('data download downloads export file list sheet table untitled'.split(' '));

function stemOf(path: string): string {
  return partsOf(path).base.toLowerCase();
}

function wordsOf(path: string): string[] {
  return plainWords(stemOf(path).replace(MARKS, ' '));
}

function lettersOf(words: readonly string[]): string[] {
  return words.map((word) => word.replace(/\d+/g, '')).filter(Boolean);
}

/** Of a new file's name to that of an earlier one, which `provider` gave. */
export function kinship(name: string, earlier: string, provider: string): Kinship {
  const [own, theirs] = [wordsOf(name), wordsOf(earlier)];
  const isTelling = own.some((word) => !EMPTY_WORDS.has(word));
  if (isTelling && [theirs, wordsOf(provider)].some((words) => words.join('') === own.join('')))
    return 'same';
  const letters = lettersOf(own).filter((word) => !EMPTY_WORDS.has(word));
  const holds = (all: string[], some: string[]) => some.every((word) => all.includes(word));
  const others = [theirs, wordsOf(provider)].map(lettersOf).filter(({ length }) => length > 0);
  return letters.length === 0 || others.some((words) => holds(letters, words) || holds(words, letters))
    ? 'akin'
    : 'none';
}

function seasonOf(path: string): number | undefined {
  const [, start, end] = SEASON.exec(stemOf(path)) ?? [];
  return (Number(start) + 1) % 100 === Number(end) % 100 ? Number(start) % 100 : undefined;
}

export function nameOtherSeasons(a: string, b: string): boolean {
  const [first, second] = [seasonOf(a), seasonOf(b)];
  return first !== undefined && second !== undefined && first !== second;
}
