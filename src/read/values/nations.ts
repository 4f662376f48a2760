/** One cell with several nationalities: "['Ghana', 'Spain']", "ENG/IRL", or "Spain Equatorial Guinea". */
import { isCountry } from '../columns/looks.ts';

/** Stands between the nationalities of a coerced cell. */
export const BETWEEN_NATIONS = '; ';

/** FBref puts a flag's code before a country's: "ng NGA". */
const FLAG = /\b[a-z]{2,3} (?=[A-Z]{3}\b)/g;

/** What follows a comma within one name: "Korea, South", "Congo, Democratic Republic of the". */
const QUALIFIER =
  /^((the|of|rep|republic|dem|democratic|islamic|north|south|state|dr|dpr|pr|fyr|china|u\.s|british)\b\.? ?)+$/i;

/** No list of nationalities has more words, and the search through them is slow. */
const MOST_WORDS = 12;

/** The countries that the words name one after another, if that is all they do. */
function countriesIn(words: readonly string[]): string[] | undefined {
  if (words.length === 0) return [];
  for (let length = words.length; length > 0; length--) {
    const name = words.slice(0, length).join(' ');
    const rest = isCountry(name) && countriesIn(words.slice(length));
    if (rest) return [name.replace(/,$/, ''), ...rest];
  }
  return undefined;
}

function nationsIn(piece: string): string[] {
  const words = piece.split(/ |(?<=,)(?! )/);
  if (words.length === 1 || words.length > MOST_WORDS) return [piece];
  const parts = piece.split(/ ?, ?/);
  return countriesIn(words) ?? (parts.some((part) => QUALIFIER.test(part)) ? [piece] : parts);
}

export function parseNations(text: string): string | undefined {
  const listed = /^(?:\[|c\()(.*)[\])]$/.exec(text)?.[1];
  const pieces =
    listed === undefined
      ? text.replace(FLAG, '').split(/ ?[;/|] ?/)
      : listed.replace(/^ ?['"]|['"] ?$/g, '').split(/['"] ?,? ?['"]/);
  return [...new Set(pieces.flatMap(nationsIn).filter(Boolean))].join(BETWEEN_NATIONS) || undefined;
}
