import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isProjectFile, readProjectFile, Workspace } from '../../src/project/index.ts';
import {
  entityIds,
  exported,
  file,
  partners,
  players,
  reopened,
  rowsOf,
  statusOf,
  textOf,
  valueOf,
  workspaceOf,
} from './helpers.ts';

// Invented, and written by release 1.0. It stands for users' files, so it must never be edited.
const VERSION_1 = new Uint8Array(readFileSync(new URL('../fixtures/version-1.teamsheet', import.meta.url)));

it('opens a file of version 1 with its decisions, settings, history and ids', async () => {
  const workspace = await Workspace.open(valueOf(await readProjectFile({ name: 'old', bytes: VERSION_1 })));
  expect(await entityIds(workspace)).toMatchObject({
    a0: 'p-6hz2gv00r8nj51',
    b0: 'p-gw2kdv2897d4h5',
    a1: 'p-f2w99q5kktwwv3',
    g0: 'p-2943846p1prxg0',
  });
  expect(partners(workspace, 'a0')).toEqual(['a0']);
  expect(statusOf(workspace, 'a1')).toBe('confirmed');
  expect(workspace.settings).toMatchObject({ autoLink: 0.9, priority: { '*': ['beta'] } });
  expect(workspace.redoable).toMatch(/Joel Ackroyde/);
  expect(rowsOf(await exported(workspace, { table: 'decisions' }))[0]).toMatchObject({
    note: 'Two different men',
    time: '2026-01-05T09:00:00.000Z',
  });
});

it('opens a file of version 2 with its authors, its conflict, its skip and its ids', async () => {
  // Invented too, and never to be edited.
  const bytes = readFileSync(new URL('../fixtures/version-2.teamsheet', import.meta.url));
  const workspace = valueOf(await Workspace.fromFile({ name: 'old', bytes }));
  expect(await entityIds(workspace)).toMatchObject({ a0: 'p-6hz2gv00r8nj51', b0: 'p-gw2kdv2897d4h5' });
  expect(rowsOf(await exported(workspace, { table: 'decisions' })).slice(-4)).toMatchObject([
    { id: 'a3', author: 'Benedikt', how: 'bulk', state: 'standing' },
    { id: 'a4' },
    { id: 'a3', author: 'Ana', from: 'ana.teamsheet', state: 'conflict' },
    { id: 'a5', author: 'Ana', how: 'singly', state: 'standing' },
  ]);
  expect([...workspace.skipped]).toEqual([`player ${workspace.mapping('player').questions[0].id}`]);
});

it.each([
  ['put on one line', (text) => JSON.stringify(JSON.parse(text))],
  ['indented', (text) => JSON.stringify(JSON.parse(text), null, 2)],
  ['given other line ends and a byte order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
])('opens a file that a tool has %s', async (_, change) => {
  expect(valueOf(await readProjectFile(file('changed', change(textOf(VERSION_1))))).log).toEqual(
    JSON.parse(textOf(VERSION_1)).log,
  );
});

it('derives the ids that release 1.0 did', async () => {
  expect((await entityIds(await workspaceOf(players('beta')))).b0).toBe('p-gw2kdv2897d4h5');
});

it('holds sources byte for byte, whatever their encoding', async () => {
  const legacy = Uint8Array.from('id,player_name\r\n1,Jos\xe9 Mu\xf1iz\r\n', (letter) =>
    letter.charCodeAt(0),
  );
  const marked = file('marked.csv', '\ufeffid,player_name\r\n1,José Muñiz');
  const workspace = await workspaceOf({ name: 'legacy.csv', bytes: legacy }, marked);
  expect((await reopened(workspace)).project.contents).toEqual(workspace.project.contents);
  expect([isProjectFile(await workspace.toFile()), isProjectFile(marked.bytes)]).toEqual([true, false]);
});

describe('refuses a file', () => {
  const text = textOf(VERSION_1);
  it.each([
    ['that is newer', text.replace('"version":1', '"version":99'), /newer Teamsheet/],
    ['that is cut off', text.slice(0, text.length / 2), /damaged.*cut off/],
    [
      'with an unknown verdict',
      text.replace('"different"', '"perhaps"'),
      /damaged \(log\.\d+\.made\.0\.decision\.verdict/,
    ],
    ['whose source was edited', text.replace('a0,Owen', 'a0,Owain'), /copy of alpha.csv.*checksum/],
    ['of another program', '{"log":[]}', /not a Teamsheet project/],
    ['that is empty', '', /not a Teamsheet project/],
  ])('%s', async (_, damaged, check) => {
    expect(await readProjectFile(file('work.teamsheet', damaged))).toMatchObject({
      ok: false,
      problems: [{ file: 'work.teamsheet', check: expect.stringMatching(check) }],
    });
  });
});
