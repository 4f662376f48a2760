// Invented leagues, made to raise the questions that a test needs.
import Papa from 'papaparse';
import { generate } from '../bench/generate/index.js';
import { file } from './files.ts';
import { parseCsv } from './workbench.ts';

const PET_NAMES = ['Tino', 'Chory', 'Zeki', 'Pape', 'Gigel', 'Jazz', 'Lass'];

/**
 * A league with about a hundred questions, as real squad lists raise them. One provider knows some players by a pet name
 * and nothing else. Of those, one in ten is really a brother of the other's player, and one in twelve has a brother as a rival.
 */
export function largeLeague() {
  const { files, truth } = generate({ records: 9000 });
  const [full, short] = files.map(({ text }) => parseCsv(text));
  const partners = new Map(parseCsv(truth).map((row) => [row.scoutbook_player_id, row.northstat_player_id]));
  const shared = short.filter(
    (row) => partners.get(row.scoutbook_player_id) && /^\w{3,} \w+$/.test(row.player_name),
  );
  shared.slice(0, 102).forEach((row, at) => {
    const id = row.scoutbook_player_id;
    const player_name = row.player_name.replace(/^\w+/, PET_NAMES[at % PET_NAMES.length]);
    Object.assign(row, { player_name, birth_date: '', jersey_number: '' });
    const own = full.find((other) => other.northstat_player_id === partners.get(id));
    if (at % 10 === 0) partners.delete(id);
    if (at % 12 === 1) {
      const brother = {
        player_name: own.player_name.replace(/^\S+/, 'Osric'),
        birth_date: '',
        jersey_number: '',
      };
      full.push({ ...own, ...brother, player_nickname: '', northstat_player_id: `9${id}` });
    }
  });
  return { files: [full, short].map((rows, at) => file(files[at].name, Papa.unparse(rows))), partners };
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
