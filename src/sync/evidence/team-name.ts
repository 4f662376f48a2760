import { overlap, range } from '../../model/collections.ts';
import { hashText, mix } from '../../model/hash.ts';
import { alignClubs, type ClubAlignment } from '../../names/align-clubs.ts';
import type { Club } from '../../names/club.ts';
import { successorOf } from '../../names/countries.ts';
import { type AddKey, type Evidence, ladder } from '../comparison.ts';
import type { Teams } from '../columns/teams.ts';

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
const PASSED_OVER_BITS = { equal: 4.5, alike: 2.5 };

/** Up to this many teams, all leftovers are compared with each other, whatever their keys. */
const SHORT_LIST = 600;

/** Each doubling of a list beyond that adds clubs that share a word, and costs a part of a name this many bits. */
const CROWDING = 0.3;

/** Compares the names of clubs and national sides, with markers such as Women or U19 set aside. */
export function teamName(): Evidence {
  return {
    id: 'name',
    label: 'Name',
    identifies: true,
    prepare({ table, teams }) {
      const isPassedOver = passedOver(teams);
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
          const singling = table.singling(a, b);
          let bits =
            singling +
            best.bits -
            (level !== 'alias' && isPassedOver(a, b)
              ? PASSED_OVER_BITS[level === 'equal' ? 'equal' : 'alike']
              : 0);
          if (level === 'short' || level === 'conflict')
            bits -= CROWDING * Math.max(0, singling - Math.log2(SHORT_LIST));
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

/** Gives a test of whether two teams' names differ, while either has its very name on a third at the other's provider. */
function passedOver(teams: Teams): (a: number, b: number) => boolean {
  const { size, providers, providerOf } = teams.table;
  const names = range(size).map((team) =>
    teams
      .clubsOf(team)
      .map((club) =>
        [club.words.map(({ text }) => text).join(''), club.side.gender === 'female', club.side.rank].join(),
      ),
  );
  const known = providers.map(() => new Set<string>());
  for (const [team, own] of names.entries()) for (const name of own) known[providerOf[team]!]!.add(name);
  const isAt = (team: number, other: number): boolean =>
    names[team]!.some((name) => known[providerOf[other]!]!.has(name));
  return (a, b) => !overlap(names[a]!, names[b]!) && (isAt(a, b) || isAt(b, a));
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
