import 'fake-indexeddb/auto';
import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import { Session } from '../../src/workers/session.ts';
import { ProjectStorage } from '../../src/workers/storage/index.ts';
import { different, exported, PEOPLE, players, twoProviders, valueOf } from '../project/helpers.ts';

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

async function savedProject() {
  const [storage, workspace] = [new ProjectStorage(), await twoProviders()];
  const { id } = valueOf(await storage.create('Season'));
  valueOf(await storage.save(id, workspace.project));
  return { storage, workspace, id };
}

const loaded = async (id, storage = new ProjectStorage()) => Workspace.open(valueOf(await storage.load(id)));

it('resumes with the same table, and can still undo', async () => {
  const { storage, workspace, id } = await savedProject();
  await workspace.decide([different('a0', 'b0')]);
  const table = await exported(workspace);
  await storage.save(id, workspace.project);
  const resumed = await loaded(id);
  expect(await exported(resumed)).toBe(table);
  expect(resumed.undoable).toBe(workspace.undoable);
});

it('writes a decision without the sources or the earlier log', async () => {
  const { storage, workspace, id } = await savedProject();
  await workspace.decide([different('a0', 'b0')]);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  await storage.save(id, workspace.project);
  await storage.save(id, workspace.project);
  expect(put.mock.contexts.map(({ name }) => name)).toEqual(['log', 'projects']);
});

it('lets go of the bytes of revisions that are shed, and takes no reopening for an upgrade', async () => {
  const { storage, workspace, id } = await savedProject();
  await workspace.addFiles([players('beta', PEOPLE.slice(1))]);
  await storage.save(id, workspace.project);
  await workspace.shedRevisions();
  await workspace.decide([different('a1', 'b0')]);
  await storage.save(id, workspace.project);
  expect(await (await openDB('teamsheet')).count('contents')).toBe(2);
  const resumed = await loaded(id);
  expect([resumed.upgrade, await exported(resumed)]).toEqual([undefined, await exported(workspace)]);
});

it('reads a snapshot that is stored as an object', async () => {
  const { workspace, id } = await savedProject();
  await (await openDB('teamsheet')).put('snapshots', workspace.project.snapshot, id);
  expect((await loaded(id)).upgrade).toBeUndefined();
});

describe('the snapshot of a new project', () => {
  async function started() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const session = new Session();
    await session.open({ name: 'Season' });
    const files = [players('alpha'), players('beta')].map(({ name, bytes }) => ({
      name,
      blob: new Blob([bytes]),
    }));
    const { place } = await session.command('addFiles', [files], '');
    const recorded = async () => valueOf(await new ProjectStorage().load(place.id)).snapshot.types.length;
    expect(await recorded()).toBe(0);
    return { session, place, recorded };
  }

  it('follows its first result', async () => {
    const { recorded } = await started();
    vi.runAllTimers();
    await expect.poll(recorded).toBe(2);
  });

  it('is stored with the first decision at the latest', async () => {
    const { session, recorded } = await started();
    await session.command('decide', [[different('a0', 'b0')], false], '');
    expect(await recorded()).toBe(2);
  });

  it('is made up for, with no report of an upgrade, where the page was closed before', async () => {
    const { place, recorded } = await started();
    vi.clearAllTimers();
    const { summary } = valueOf(await new Session().open(place));
    expect(summary).toMatchObject({ sources: 2, upgrade: undefined });
    vi.runAllTimers();
    await expect.poll(recorded).toBe(2);
  });
});

it('keeps several projects, which can be renamed and deleted', async () => {
  const [first, second] = [await savedProject(), await savedProject()];
  await first.storage.rename(first.id, 'Last season');
  await first.storage.remove(second.id);
  expect(valueOf(await first.storage.list())).toMatchObject([{ id: first.id, name: 'Last season' }]);
  expect((await loaded(first.id)).sources).toHaveLength(2);
  const database = await openDB('teamsheet');
  expect([await database.count('log'), await database.count('contents')]).toEqual([1, 2]);

  await second.workspace.undo();
  expect(await second.storage.save(second.id, second.workspace.project)).toMatchObject({ reason: 'missing' });
});

it('does not let one tab overwrite another', async () => {
  const { storage, workspace, id } = await savedProject();
  const otherStorage = new ProjectStorage();
  const other = await loaded(id, otherStorage);
  await workspace.decide([different('a0', 'b0')]);
  await other.decide([different('a1', 'b1')]);
  const results = await Promise.all([
    storage.save(id, workspace.project),
    otherStorage.save(id, other.project),
  ]);
  expect(results).toMatchObject([{ ok: true }, { ok: false, reason: 'conflict' }]);
  expect((await loaded(id)).undoable).toBe(workspace.undoable);
});

it('says when storage is full, stays whole, and catches up later', async () => {
  const { storage, workspace, id } = await savedProject();
  await workspace.addFiles([players('gamma')]);
  const { put } = IDBObjectStore.prototype;
  const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (this.name === 'projects') throw new DOMException('', 'QuotaExceededError');
    return put.apply(this, args);
  });
  expect(await storage.save(id, workspace.project)).toMatchObject({ reason: 'full' });
  expect((await loaded(id)).sources).toHaveLength(2);
  full.mockRestore();
  valueOf(await storage.save(id, workspace.project));
  expect((await loaded(id)).sources).toHaveLength(3);
});

it('says when there is no storage', async () => {
  vi.stubGlobal('indexedDB', undefined);
  expect(await new ProjectStorage().list()).toMatchObject({
    reason: 'unavailable',
    message: expect.stringContaining('project file'),
  });
});

it('makes way for a newer release, and leaves its storage alone', async () => {
  const { storage } = await savedProject();
  await openDB('teamsheet', 99);
  expect(await storage.list()).toMatchObject({ reason: 'newer' });
});
