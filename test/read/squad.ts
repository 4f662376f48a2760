/** Two invented squads, for tests that need more rows than can be typed. */
import { csv } from './forms.ts';

const GIVEN = ['Ada', 'Bo', 'Cyra', 'Dov', 'Eli', 'Fenna', 'Gil', 'Hana', 'Ivo', 'Juno', 'Kai', 'Lio'];
const FAMILY = [
  'Okoro',
  'Lindqar',
  'Dunmore',
  'Vesk',
  'Tarrow',
  'Quill',
  'Brandis',
  'Sollen',
  'Marvik',
  'Pellow',
  'Ardent',
  'Norrel',
];
const NATIONS = ['Ghana', 'Spain', 'Norway', 'Japan', 'Peru'];

export const CLUBS = [
  { id: 501, name: 'Harbour' },
  { id: 502, name: 'Lago' },
];

export const PLAYERS = CLUBS.flatMap((club, side) =>
  GIVEN.map((given, at) => ({
    id: 7013 + (side * 12 + at) * 37,
    name: `${given} ${FAMILY[(at + side * 5) % 12]}`,
    born: `${1990 + at}-0${1 + (at % 9)}-${14 + side}`,
    age: 34 - at,
    shirt: at + 1,
    nation: NATIONS[(at + side) % 5],
    club,
  })),
);

export const squadOf = (club) => PLAYERS.filter((player) => player.club === club);

/** A table with these headers, and a row for each player. */
export function tableWith(headers, rowOf, players = PLAYERS) {
  return csv([headers.split(','), ...players.map(rowOf)]);
}

/** What each used column is read as. */
export function fieldsIn({ report }) {
  return Object.fromEntries(report.columns.flatMap(({ header, field }) => (field ? [[header, field]] : [])));
}

export function named({ players }, name = 'Ada Okoro') {
  return players.find(({ player_name }) => player_name === name);
}
