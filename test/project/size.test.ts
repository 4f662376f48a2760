import { describe, expect, it } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import { loadContent, saveContent, savedSizeOf } from '../../src/project/saved/contents.ts';
import {
  different,
  exported,
  file,
  partners,
  PEOPLE,
  players,
  reopened,
  STRANGER,
  twoProviders,
  valueOf,
} from './helpers.ts';

describe('a source is saved in parts that no string is too short for', () => {
  const LENGTH = 26_000_000;
  it.each([
    ['text', () => new TextEncoder().encode(`xx${'€'.repeat(LENGTH / 3)}`), 'text'],
    ['bytes', () => new Uint8Array(LENGTH).fill(0xff), 'base64'],
    ['text that would swell with escapes', () => new Uint8Array(LENGTH).fill(1), 'base64'],
  ])('%s', (_, make, form) => {
    const bytes = make();
    const parts = [...saveContent(bytes)];
    expect(parts.flatMap(Object.keys)).toEqual([form, form]);
    expect(Buffer.compare(loadContent(parts), bytes)).toBe(0);
    expect(savedSizeOf(bytes)).toBe(Buffer.byteLength(parts.map((part) => part[form]).join('')));
  });
});

it('refuses files that would take a project over its limit, before it reads any', async () => {
  const week = (number) =>
    file('alpha.csv', `id,player_name,remark\n${number},Owen Thackery,${'x'.repeat(40_000)}\n`);
  const steps = [];
  const workspace = Workspace.create({ sizeLimit: 100_000, onProgress: ({ step }) => steps.push(step) });
  for (const number of [1, 2]) valueOf(await workspace.addFiles([week(number)]));
  steps.length = 0;
  expect(await workspace.addFiles([week(3)])).toMatchObject({
    ok: false,
    problems: [
      { file: 'alpha.csv', check: expect.stringMatching(/grow to 12\d kB, over its limit of 100 kB/) },
    ],
  });
  expect(steps).toEqual([]);
  await workspace.shedRevisions();
  expect(await workspace.addFiles([week(3)])).toMatchObject({ ok: true });
});

it('sheds old revisions, and keeps every decision and id, also of records that have left', async () => {
  const workspace = await twoProviders();
  await workspace.decide([different('a0', 'b0')]);
  const first = await exported(workspace);
  await workspace.addFiles([players('alpha', PEOPLE.with(0, ''))]);
  const { step } = valueOf(await workspace.addFiles([players('alpha', [...PEOPLE.with(0, ''), STRANGER])]));
  await workspace.decide([different('a1', 'b1')]);
  const before = await exported(workspace);
  expect(await workspace.shedRevisions()).toEqual({ count: 2, bytes: expect.any(Number) });

  const later = await reopened(workspace);
  expect([later.project.contents.size, later.upgrade, await exported(later)]).toEqual([2, undefined, before]);
  await expect(later.rollBack(step)).rejects.toThrow(/have been shed/);
  await later.undo();
  await later.undo();
  expect([partners(later, 'a1'), partners(later, 'a6'), later.undoable]).toEqual([
    ['a1', 'b1'],
    ['a6'],
    undefined,
  ]);
  await later.addFiles([players('alpha')]);
  expect(await exported(await reopened(later))).toBe(first);
});
