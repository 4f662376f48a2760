// Two providers' files that share statistics and an outside id. Every name and figure is invented.
const GIVEN = ['Osric', 'Benno', 'Calum', 'Dacian', 'Evander', 'Fintan', 'Gustav', 'Hamish'];
const STEMS = ['Thorn', 'Quill', 'Marsh', 'Brack', 'Lind', 'Vask', 'Pell', 'Dun'];
const ENDINGS = ['ebury', 'ovitz', 'ander', 'uccio', 'stad', 'ikainen'];
const CLUBS = ['Harbour Town', 'Millbrook Rovers', 'Eastcliff', 'Norbury Athletic'];

export const SIZE = STEMS.length * ENDINGS.length;

/** A whole number below `limit` that depends on nothing but the two others. */
export function figure(player, seed, limit) {
  const hash = Math.imul(player + 1, 0x9e3779b1) ^ Math.imul(seed + 1, 0x85ebca6b);
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 9) % limit;
}

export const nameOf = (n) => `${GIVEN[(n * 3 + (n >> 3)) % 8]} ${STEMS[n % 8]}${ENDINGS[n >> 3]}`;
export const clubOf = (n) => CLUBS[n % CLUBS.length];
export const minutes = (n) => 90 + figure(n, 1, 3200);
export const goals = (n) => figure(n, 2, 14);
export const cards = (n) => figure(n, 3, 9);
export const outsideId = (n) => 100_000 + figure(n, 4, 800_000);

/**
 * A provider's file of four squads. `cellsOf` gives player n's further cells, or several rows of them.
 * `more` are whole rows, with the ids that the tests look at.
 */
export function squads(letter, headers, cellsOf, more = [], idOf = (n) => `${letter}-${n}`) {
  const rows = Array.from({ length: SIZE }, (_, n) =>
    [cellsOf(n)].flat().map((cells) => `${idOf(n)},${nameOf(n)},${clubOf(n)},${cells}`),
  );
  return [`id,player_name,team_name,${headers}`, ...rows.flat(), ...more].join('\n');
}

const body = (n) => `${168 + figure(n, 5, 30)},${n % 5 === 0 ? 'left' : 'right'}`;

/** All that keeps a1 and b1 apart is their outside id. */
export const ALPHA = squads(
  'a',
  'height,foot,minutes,goals_scored,wikidata_id',
  (n) => `${body(n)},${minutes(n)},${goals(n)},Q${outsideId(n)}`,
  ['a1,Ivo Castellane,Eastcliff,181,left,2380,5,Q111'],
);

export const BETA = squads(
  'b',
  'height,foot,time,goals,wikidata_id',
  (n) => `${body(n)},${minutes(n) + figure(n, 9, 11) - 5},${goals(n)},Q${outsideId(n)}`,
  ['b1,Ivo Castellane,Eastcliff,181,right,2377,5,Q222'],
);
