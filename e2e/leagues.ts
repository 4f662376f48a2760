// Invented leagues, made to raise the questions that a test needs.
import { generate, TELLING_COLUMNS } from '../bench/generate/index.js';
import { file } from './files.ts';

/** Two providers' files with about a hundred questions. */
export function largeLeague() {
  const { files, truth } = generate({ records: 7000, without: TELLING_COLUMNS });
  return { files: files.map(({ name, text }) => file(name, text)), truth };
}

const HEADER = 'player_name,team_name,nationality,position,jersey_number,age';

const SQUADS = {
  'Harbour Town':
    'Edwin Marlowe;Tobias Renwick;Casimir Dunleavy;Leopold Ashgrove;Ignatius Pell;Barnaby Quill',
  'Millbrook Athletic':
    'Abel Montalvo;Rufus Thackeray;Lucan Whitlock;Osric Vane;Percy Lindqvist;Hugo Stavely',
  'Dunmere City': 'Anselm Groat;Cedric Fallow;Dorian Wexley;Fenton Crale;Gideon Marsh;Jasper Thole',
};

const COMMON = Object.entries(SQUADS).flatMap(([team, names]) =>
  names
    .split(';')
    .map((name, at) => `${name},${team},England,${['GK', 'DF', 'MF'][at % 3]},${at + 1},${20 + at}`),
);

function squadFile(provider, own) {
  const rows = [...own, ...COMMON].map((row, at) => `${provider[0]}${at + 1},${row}`);
  return file(`${provider}.csv`, [`${provider}_player_id,${HEADER}`, ...rows].join('\n'));
}

/** a1 is b1, and a2 is b3, though nothing but the analyst's knowledge says so. Abel Montalvo is in both files. */
export const NICKNAMES = [
  squadFile('alpha', [
    'Garbancito,Harbour Town,Mexico,FW,,27',
    'Tico,Harbour Town,Brazil,DF,31,19',
    'Wilbur Nance,Millbrook Athletic,Wales,GK,40,35',
  ]),
  squadFile('beta', [
    'Javier Montalvo,Harbour Town,Mexico,FW,14,27',
    'Stellan Brask,Harbour Town,Sweden,GK,33,34',
    'Otavio Reis,Harbour Town,Portugal,MF,32,22',
    'Yusuf Demirkol,Millbrook Athletic,Turkey,FW,41,18',
  ]),
];
