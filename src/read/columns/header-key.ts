/** Small words that one writer puts in a header and another leaves out: "fecha de nacimiento". */
const CONNECTORS = new Set('of the de del della dello do da du di des der la le l d'.split(' '));

/** What pandas puts before a header that had no heading above it. */
const UNNAMED_LEVEL = /Unnamed: \d+_level_\d+/g;

/** As in "Né(e) le" and "Club(s)". */
const OPTIONAL_ENDING = /(?<=\S)\((e|s|in)\)/g;

/** Patterns of Unicode classes take milliseconds to compile, and most headers have no need of them. */
function splitPlainly(text: string): string[] {
  if (!/[^ -~]/.test(text)) return text.split(/[^A-Za-z\d#%]+/);
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss').replaceAll('°', 'o');
  return plain.split(/[^\p{L}\d#%]+/u);
}

/** A header's words in lower case without accents, however it joins them. */
export function wordsOf(header: string): string[] {
  const words = splitPlainly(header.replace(UNNAMED_LEVEL, '').replace(OPTIONAL_ENDING, ''))
    .flatMap((word) => word.split(/(?<=[a-z])(?=[A-Z])/))
    .filter(Boolean)
    .map((word) => word.toLowerCase());
  return words.some((word) => word.length > 2) ? words.filter((word) => !CONNECTORS.has(word)) : words;
}

/** The same for `birth_date`, `BirthDate` and `birth.date`. */
export function keyOfHeader(header: string): string {
  return wordsOf(header).join('');
}

/** Keys, from text that lists them with spaces between. */
export function keys(list: string): string[] {
  return list.split(/\s+/);
}

/** Each of one list joined to each of the other, either way round: "team name", "nombre equipo". */
export function pairs(ones: readonly string[], others: readonly string[]): string[] {
  return ones.flatMap((one) => others.flatMap((other) => [one + other, other + one]));
}
