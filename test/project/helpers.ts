import Papa from 'papaparse';
import { expect } from 'vitest';
import { Workspace } from '../../src/project/index.ts';

/** Invented people: name, birth date, club. */
export const PEOPLE = [
  'Owen Thackery,1999-05-02,Aldermouth',
  'Mikkel Osterbye,2000-09-27,Aldermouth',
  'Thiago Bertolazzi,1996-01-28,Aldermouth',
  'Lachlan Abercrombie,1996-09-17,Kestrel Bay',
  'Joel Ackroyde,2004-10-21,Kestrel Bay',
  'Idris Penhaligon,1993-03-14,Kestrel Bay',
];

export const STRANGER = 'Zoltan Quimby,1988-12-30,Aldermouth';

export const file = (name, text, more = {}) => ({ name, bytes: new TextEncoder().encode(text), ...more });

export const textOf = (bytes) => new TextDecoder().decode(bytes);

export const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

/** A provider's file. The nth person has the id `<provider's initial><n>`, and a gap leaves that id out. */
export function players(provider, people = PEOPLE) {
  const lines = people.flatMap((person, at) => (person ? `${provider[0]}${at},${person}` : []));
  return file(
    `${provider}.csv`,
    [`${provider}_player_id,player_name,birth_date,team_name`, ...lines, ''].join('\n'),
  );
}

const PROVIDERS = { a: 'alpha', b: 'beta', g: 'gamma' };

/** `b3` is beta's record b3. */
export const ref = (id) => ({ provider: PROVIDERS[id[0]], id });
export const same = (a, b) => ({ type: 'player', verdict: 'same', a: ref(a), b: ref(b) });
export const different = (a, b) => ({ ...same(a, b), verdict: 'different' });
export const none = (a, provider) => ({ type: 'player', verdict: 'none', a: ref(a), provider });

export function valueOf(outcome) {
  expect(outcome).toMatchObject({ ok: true });
  return outcome.value;
}

export async function workspaceOf(...files) {
  const workspace = Workspace.create();
  valueOf(await workspace.addFiles(files));
  return workspace;
}

export const twoProviders = () => workspaceOf(players('alpha'), players('beta'));

export async function reopened(workspace) {
  return valueOf(await Workspace.fromFile({ name: 'p', bytes: await workspace.toFile() }));
}

export async function exported(workspace, request = {}) {
  return textOf((await workspace.export([{ table: 'mapping', type: 'player', ...request }], 'csv')).bytes);
}

/** The ids in a record's entity. */
export const partners = (workspace, id) =>
  workspace
    .mapping('player')
    .entityOf(ref(id))
    .records.map((record) => record.id);

export const statusOf = (workspace, id) => workspace.mapping('player').entityOf(ref(id)).status;

/** By provider's id, the entity id that an export gives it. */
export async function entityIds(workspace) {
  return Object.fromEntries(
    rowsOf(await exported(workspace, { long: true })).map((row) => [row.provider_id, row.player_id]),
  );
}
