import { hashText, mix } from '../../../model/hash.ts';
import { alignClubs, type ClubAlignment } from '../../../names/align-clubs.ts';
import type { Club } from '../../../names/club.ts';
import { successorOf } from '../../../names/countries.ts';
import { type AddKey, type Evidence, ladder } from '../../comparison.ts';
import { Namesakes } from './namesakes.ts';

const LEVELS = ladder({
  equal: { text: 'same name', relation: 'equal' },
  alias: { text: 'two known names of one team', relation: 'close' },
  spelling: { text: 'same name in another spelling or abbreviation', relation: 'close' },
  short: { text: 'one name is short for the other', relation: 'close' },
  successor: { text: 'one country succeeded the other', relation: 'close' },
  conflict: { text: 'names agree only in part', relation: 'close' },
  unrelated: { text: 'names are unlike', relation: 'different' },
});

/** About one team in a hundred has two names with nothing in common. */
const UNRELATED_BITS = -6.5;
const OTHER_COUNTRY_BITS = -10;

/** A list that has both Feyenoord and SC Feyenoord means two clubs by them. */
const PASSED_OVER_BITS = 5;

/** Up to this many teams, all leftovers are compared with each other, whatever their keys. */
const SHORT_LIST = 600;

/** Compares the names of clubs and national sides, with markers such as Women or U19 set aside. */
export function teamName(): Evidence {
  return {
    id: 'name',
    label: 'Name',
    identifies: true,
    prepare({ table, teams }) {
      const namesakes = new Namesakes(teams);
      const hasOwnWord = (team: number): boolean =>
        teams.clubsOf(team).some(({ words }) => words.some(({ kind }) => kind === 'core'));
      const keys = (team: number, add: AddKey): void => {
        for (const club of teams.clubsOf(team)) addKeys(club, add);
      };
      return {
        levels: LEVELS,
        constant: true,
        compare(a, b) {
          let best: ClubAlignment | undefined;
          for (const first of teams.clubsOf(a)) {
            for (const second of teams.clubsOf(b)) {
              const found = alignClubs(first, second);
              if (!best || found.bits > best.bits) best = found;
            }
          }
          // An id that stands in for a name may be any code, so it can only speak for a pair.
          const named = teams.hasName(a) && teams.hasName(b);
          if (!best || (!named && best.bits < 0)) return undefined;
          const { level } = best;
          if (level === 'unrelated')
            return {
              level: LEVELS[level],
              bits: best.bits > -Infinity ? OTHER_COUNTRY_BITS : UNRELATED_BITS,
            };
          let bits = table.singling(a, b) + best.bits;
          if (bits > UNRELATED_BITS && namesakes.isPassedOver(a, b)) bits -= PASSED_OVER_BITS;
          // Part of a name, or Atlético alone, singles a club out only as far as no other has it.
          if (bits > UNRELATED_BITS && (level === 'short' || level === 'conflict' || !hasOwnWord(a)))
            bits -= Math.log2(namesakes.bearers(a, b));
          return { level: LEVELS[level], bits: Math.max(UNRELATED_BITS, bits) };
        },
        isVaguer(team, other) {
          const [[own], [fuller]] = [teams.clubsOf(team), teams.clubsOf(other)];
          if (!own || !fuller) return false;
          return own.key.length < fuller.key.length && alignClubs(own, fuller).level === 'short';
        },
        keys,
        groups: () => (table.size <= SHORT_LIST ? [0] : []),
        groupKeys: keys,
      };
    },
  };
}

function addKeys({ words, key, country, aliases }: Club, add: AddKey): void {
  add(hashText(key));
  for (const { kind, text } of words) if (kind === 'number') add(hashText(key + text));
  if (country !== undefined) add(hashText(successorOf(country)));
  for (const line of aliases) add(mix(1, line));
  const naming = words.filter(({ kind }) => kind === 'core' || kind === 'epithet');
  if (naming.length > 2) add(hashText(naming.map(({ initial }) => initial).join('')));
  naming.forEach(({ text, spelling, places, abbreviations }, at) => {
    add(hashText(text));
    add(mix(2, hashText(spelling.slice(0, 5))));
    if (spelling.length > 6) add(mix(3, hashText(spelling.slice(-5))));
    for (const line of places) add(mix(4, line));
    for (const line of abbreviations) add(mix(5, line));
    if (at > 0) add(mix(hashText(naming[at - 1]!.spelling), hashText(spelling)));
  });
}
