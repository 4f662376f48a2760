// An invented league that two providers both list, as a background for one pair.
import { addDays, CLUBS, ref, syncRows } from './support.ts';

const GIVEN = 'Anselm Benedito Corwin Evander Florent Gaspard Ilario Kwabena Lucan Nestor Osric Piran'.split(
  ' ',
);
const STEMS = 'Brack Dunm Esk Fenn Gorr Halv Kest Lomb Morv Pell Rask Torv'.split(' ');
const ENDINGS = ['aldino', 'enbury', 'ushkin'];

export const league = Array.from({ length: 36 }, (_, at) => ({
  name: `${GIVEN[(at * 5 + Math.floor(at / 12)) % 12]} ${STEMS[at % 12]}${ENDINGS[Math.floor(at / 12)]}`,
  team: CLUBS[Math.floor(at / 12)],
  born: addDays('1989-01-09', at * 151),
  shirt: (at % 12) + 1,
  position: ['GK', 'DF', 'MF', 'FW', 'DF', 'MF'][at % 6],
  nation: ['England', 'Wales', 'Spain', 'Norway', 'Ghana'][at % 5],
  height: 168 + ((at * 7) % 27),
  foot: at % 4 ? 'right' : 'left',
  season: '2023-24',
}));

const HEADERS = {
  name: 'player_name',
  team: 'team_name',
  born: 'birth_date',
  shirt: 'jersey_number',
  nation: 'nationality',
};

export const headerOf = (columns) => columns.map((column) => HEADERS[column] ?? column).join();
export const rowsOf = (columns, players) => players.map((one) => columns.map((column) => one[column]).join());

/** Ways to look at the pair in the first row of each file. */
export function firstPairOf(view, rows = 1) {
  return {
    isLinked: () => view.links().includes('a1=b1'),
    others: () => view.links().filter((link) => Number(link.match(/\d+/)[0]) > rows).length,
    candidate: () => view.sync.compare('player', ref('a1'), ref('b1')),
    question: () => view.mapping().questions.find(({ subject }) => /^.1$/.test(subject.id))?.candidates[0],
  };
}

/** The given rows come first, and then the league, as `atB` changes it for the second provider. */
export async function syncLeague(columns, a, b, atB = (player) => player) {
  const view = await syncRows('player', headerOf(columns), {
    a: [...a, ...rowsOf(columns, league)],
    b: [...b, ...rowsOf(columns, league.map(atB))],
  });
  return { ...view, ...firstPairOf(view, a.length) };
}
