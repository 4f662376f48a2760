/** Draws names: a few that many share, and a long tail that hardly anyone does. */
import { CULTURES } from './cultures.js';

/** With this many ranks a culture, a million records hold about 160,000 surnames, most of them once. */
const SURNAME_RANKS = 60_000;
const RARE_GIVEN_NAMES = 0.15;
/** A prime, so that neighbouring ranks get unlike names. */
const STRIDE = 7919;

const LISTS = ['given', 'common', 'start', 'middle', 'end', 'clubs', 'nicknames'];
const cultures = CULTURES.map((culture) => ({
  ...culture,
  ...Object.fromEntries(LISTS.map((list) => [list, culture[list]?.split(/\s+/)])),
}));
const lots = cultures.flatMap((culture) => Array(culture.weight).fill(culture));

export const drawCulture = (random) => random.pick(lots);

/** Always the same name for a rank. Short names come first. */
function madeName({ start, middle, end }, rank) {
  let count = start.length * end.length;
  let middles = 0;
  for (; rank >= count; middles++) {
    rank -= count;
    count *= middle.length;
  }
  let rest = (rank * STRIDE) % count;
  return [start, ...Array(middles).fill(middle), end]
    .map((parts) => {
      const part = parts[rest % parts.length];
      rest = Math.floor(rest / parts.length);
      return part;
    })
    .join('');
}

export function drawSurname(random, culture) {
  const { common, flatness, familyFirst } = culture;
  // Korea has few surnames, and its variety is in the given names.
  const rank = random.rank(familyFirst ? common.length : SURNAME_RANKS, flatness);
  return common[rank] ?? madeName(culture, rank - common.length);
}

/** A given name, and its short form if it has one. */
export function drawGivenName(random, culture) {
  if (culture.familyFirst && random.chance(0.8)) {
    return [`${random.pick(culture.start)}-${random.pick(culture.end)}`];
  }
  if (random.chance(RARE_GIVEN_NAMES) && !culture.familyFirst) {
    return [random.pick(culture.start) + random.pick(culture.middle) + random.pick(['o', 'an', 'el', 'is'])];
  }
  return culture.given[random.rank(culture.given.length, 8)].split('/');
}

/** Where players go by one word: half are made from the given name, and half owe it nothing. */
export function drawNickname(random, culture, given) {
  const stem = random.chance(0.5) ? given.replace(/[aeiou]+s?$/, '') : random.pick(culture.start);
  return stem + random.pick(culture.nicknames);
}

export const drawTown = (random, culture) => madeName(culture, random.below(SURNAME_RANKS));
