/** What the names of people and of clubs look like, for tables whose headers do not tell. */

/** Two to five words, the first and last with a capital, and no digits. */
const PERSON = /^\p{Lu}[\p{L}'’.-]*,?( [\p{L}'’.-]+){0,3} \p{Lu}[\p{L}'’.-]+$/u;

const CLUB_WORD =
  /\b(A?FC|CF|SC|AC|AS|SV|FK|SK|CD|UD|Vf[BL]|United|Utd|City|Town|Rovers|Wanderers|Athletic|Albion|Real|Atl[eé]tico|Sporting|Club|Olympique|Borussia|D[iy]namo|Republic)\b/;

/** In a list of clubs about every third name has such a word, and in a list of people none. */
const CLUB_WORD_SHARE = 0.15;

export function looksLikePerson(text: string): boolean {
  return PERSON.test(text) && !CLUB_WORD.test(text);
}

export function namesClubs(names: readonly string[]): boolean {
  return names.filter((name) => CLUB_WORD.test(name)).length > names.length * CLUB_WORD_SHARE;
}
