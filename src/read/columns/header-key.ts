/** Small words that one writer puts in a header and another leaves out: "fecha de nacimiento". */
const CONNECTORS = new Set('of the de del della dello do da du di des der la le l d'.split(' '));

/** What pandas puts before a header that had no heading above it. */
const UNNAMED_LEVEL = /^Unnamed: \d+_level_\d+[_ ]?/;

/** A header's words in lower case without accents, however it joins them. */
export function wordsOf(header: string): string[] {
  const words = header
    .replace(UNNAMED_LEVEL, '')
    .replace(/(?<=\p{L})\((e|s|in)\)/gu, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('°', 'o')
    .split(/[^\p{L}\d#%]+/u)
    .filter(Boolean);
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
