import { codeAt } from '../model/hash.ts';

const CAPITALS = /^(?:Ma?c)?[\p{Lu}'’\-ß\ufffd]*\p{Lu}[\p{Lu}'’\-ß\ufffd]+$/u;
const SUFFIX = /^(?:jr|sr|ii|iii|iv)\.?$/i;

/** A person's name as it is usually written: "Vardy, Jamie" and "VARDY Jamie" are "Jamie Vardy". */
export function tidyName(name: string): string {
  if (isTidy(name)) return name;
  const [family = '', given, ...rest] = name.split(',').map((part) => part.trim());
  const inverted = given && rest.length === 0 && !SUFFIX.test(given);
  const words = (inverted ? `${given} ${family}` : name).trim().split(/\s+/);

  const shouted = words.map((word) => CAPITALS.test(word) && !SUFFIX.test(word));
  // Two capitals on their own are likelier initials, as in "DJ Campbell", than a surname.
  if (!words.some((word, at) => shouted[at] && word.length > 2)) return words.join(' ');
  const cased = words.map((word, at) => (shouted[at] ? capitalise(word) : word));
  const firstGiven = shouted.indexOf(false);
  const familyFirst =
    !inverted &&
    firstGiven > 0 &&
    !shouted.includes(true, firstGiven) &&
    /^\p{L}/u.test(words[firstGiven]!) &&
    !SUFFIX.test(words[firstGiven]!);
  return (familyFirst ? [...cased.slice(firstGiven), ...cased.slice(0, firstGiven)] : cased).join(' ');
}

const COMMA = 44;
const [SPACE, CAPITAL, OTHER] = [0, 1, 2];

/** No comma, no stray space and no two capitals in a row. A pattern for this is several times slower. */
export function isTidy(name: string): boolean {
  let before = SPACE;
  for (let at = 0, { length } = name; at < length; at++) {
    const code = codeAt(name, at);
    const isCapital = code < 128 ? code >= 65 && code <= 90 : name[at] !== name[at]!.toLowerCase();
    const kind = code <= 32 ? SPACE : isCapital ? CAPITAL : OTHER;
    if (code === COMMA || (kind === before && kind !== OTHER)) return false;
    before = kind;
  }
  return before !== SPACE;
}

function capitalise(word: string): string {
  return word
    .replaceAll(/(?<=.)İ/g, 'i')
    .replace(/(?<=^|[-'’])(.)([^-'’]*)/gu, (_, first: string, rest: string) => first + rest.toLowerCase())
    .replace(/^Mc(\p{L})/u, (_, letter: string) => `Mc${letter.toUpperCase()}`);
}
