/** What the names of people, clubs and countries look like, for tables whose headers do not tell. */
import { CLUBS } from '../../knowledge/clubs.ts';
import { COUNTRIES } from '../../knowledge/countries.ts';
import { linesOf } from '../../knowledge/lines.ts';
import { PLACES } from '../../knowledge/places.ts';
import { lazy } from '../../model/collections.ts';

/** Two to five words, the first and last with a capital, and no digits. */
const PERSON = /^\p{Lu}[\p{L}'’.-]*,?( [\p{L}'’.-]+){0,3} \p{Lu}[\p{L}'’.-]+$/u;

const CLUB_WORD =
  /\b(A?FC|CF|SC|AC|AS|SV|FK|SK|CD|UD|IFK?|BK|NK|CSKA|Vf[BL]|United|Utd|City|Town|County|Rovers|Wanderers|Athletic|Albion|Real|Atl[eé]tico|Deportivo|Racing|Sporting|Club|Olympique|Borussia|Eintracht|D[iy]namo|Lokomotiv|Spartak|Republic)\b/;

/** In a list of clubs about every third name has such a word, and in a list of people none. */
const CLUB_WORD_SHARE = 0.15;

/** People too are called Santos or Jordan, so it takes more of the names that are known only as a whole. */
const KNOWN_TEAM_SHARE = 0.35;

/** Codes keep their capitals, so that Ben is not Benin. */
function keyOf(name: string): string {
  const letters = name.normalize('NFD').replace(/[^a-z]/gi, '');
  return letters.length > 3 ? letters.toLowerCase() : letters;
}

function keysIn(table: string): Set<string> {
  return new Set(linesOf(table).flat().map(keyOf).filter(Boolean));
}

const countries = lazy(() => keysIn(COUNTRIES));
const clubsAndPlaces = lazy(() => keysIn(CLUBS + PLACES));

export function isCountry(text: string): boolean {
  return countries().has(keyOf(text));
}

export function isKnownTeam(text: string): boolean {
  return CLUB_WORD.test(text) || isCountry(text) || clubsAndPlaces().has(keyOf(text));
}

export function looksLikePerson(text: string): boolean {
  return PERSON.test(text) && !CLUB_WORD.test(text);
}

export function namesClubs(names: readonly string[]): boolean {
  if (names.filter((name) => CLUB_WORD.test(name)).length > names.length * CLUB_WORD_SHARE) return true;
  const distinct = [...new Set(names)];
  return distinct.length > 2 && distinct.filter(isKnownTeam).length > distinct.length * KNOWN_TEAM_SHARE;
}

/** A web address, or a path within a site. */
export function isAddress(text: string): boolean {
  return /^(https?:\/\/|www\.|\.{0,2}\/[\w-]+\/|[a-z]{3,}\/(?=\S*\d))\S+$/.test(text);
}
