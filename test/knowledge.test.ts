import { describe, expect, test } from 'vitest';
import { linesOf } from '../src/knowledge/lines.ts';
import { CLUB_ABBREVIATIONS, CLUB_AFFIXES, CLUB_EPITHETS } from '../src/knowledge/club-words.ts';
import { CLUBS, NEIGHBOURS } from '../src/knowledge/clubs.ts';
import { COUNTRIES, SUCCESSORS } from '../src/knowledge/countries.ts';
import { GIVEN_NAMES } from '../src/knowledge/given-names.ts';
import { PLAIN_GIVEN_NAMES } from '../src/knowledge/plain-given-names.ts';
import { PLACES } from '../src/knowledge/places.ts';
import { ROMANISATIONS } from '../src/knowledge/romanisations.ts';
import { COMMON_SURNAMES, PARTICLES } from '../src/knowledge/surnames.ts';
import { plainWords } from '../src/names/normalise.ts';
import { indexLines, runTogether } from '../src/names/tables.ts';

const tables = {
  CLUB_ABBREVIATIONS,
  CLUB_AFFIXES,
  CLUB_EPITHETS,
  CLUBS,
  COUNTRIES,
  GIVEN_NAMES,
  NEIGHBOURS,
  PLACES,
  ROMANISATIONS,
  SUCCESSORS,
};

const membersOf = (table) => linesOf(table).flat();
const notOneWord = (names) => names.filter((name) => plainWords(name).length !== 1);

function onSeveralLines(table, keyOf) {
  return [...indexLines(linesOf(table), keyOf)].filter(([, lines]) => lines.length > 1).map(([key]) => key);
}

describe.each(Object.entries(tables))('%s', (_, table) => {
  test('has two or more names on each line, none of them twice', () => {
    expect(linesOf(table).filter((line) => line.length < 2 || new Set(line).size < line.length)).toEqual([]);
  });

  test('has no name that normalises to nothing', () => {
    expect(membersOf(table).filter((name) => runTogether(name) === '')).toEqual([]);
  });
});

test.each(Object.entries({ CLUBS, COUNTRIES, PLACES }))('no name stands on two lines of %s', (_, table) => {
  expect(onSeveralLines(table, runTogether)).toEqual([]);
});

test('clubs stay apart, and keep a name, when their legal forms are set aside', () => {
  const affixes = new Set(membersOf(CLUB_AFFIXES).map(runTogether));
  const bare = (name) =>
    plainWords(name)
      .filter((word) => !affixes.has(word))
      .join('');
  expect(onSeveralLines(CLUBS, bare)).toEqual([]);
  expect(membersOf(CLUBS).filter((name) => bare(name) === '')).toEqual([]);
});

test('no club goes by the name or code of a country', () => {
  const countries = new Set(membersOf(COUNTRIES).map(runTogether));
  expect(membersOf(CLUBS).filter((name) => countries.has(runTogether(name)))).toEqual([]);
});

test('tables that are looked up word by word hold single words', () => {
  expect(notOneWord([CLUB_ABBREVIATIONS, CLUB_AFFIXES, CLUB_EPITHETS, PLACES].flatMap(membersOf))).toEqual(
    [],
  );
  expect(notOneWord(`${PARTICLES} ${COMMON_SURNAMES} ${PLAIN_GIVEN_NAMES}`.trim().split(/\s+/))).toEqual([]);
});
