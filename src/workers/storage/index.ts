import { compareText } from '../../model/order.ts';
import type { Project } from '../../project/index.ts';
import { ALL_STORES, type Database, keysOf, openDatabase, type ProjectInfo } from './database.ts';
import { failure, failureOf, type Stored, success } from './stored.ts';

/** How much of a project this tab knows to be in the database. */
interface Known {
  readonly logLength: number;
  readonly checksums: ReadonlySet<string>;
  readonly snapshot?: Project['snapshot'];
}

const NOTHING_KNOWN: Known = { logLength: 0, checksums: new Set() };

function knownOf({ log, contents, snapshot }: Project): Known {
  return { logLength: log.length, checksums: new Set(contents.keys()), snapshot };
}

/** Named projects in IndexedDB. Calls run in order, and failures come back as values. */
export class ProjectStorage {
  #database: Database | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #known = new Map<string, Known>();

  /** The last saved first. */
  list(): Promise<Stored<ProjectInfo[]>> {
    return this.#inTurn(async (database) => {
      const projects = (await database.getAll('projects')).map(({ id, name, savedAt }) => ({
        id,
        name,
        savedAt,
      }));
      return success(projects.sort((a, b) => compareText(b.savedAt, a.savedAt)));
    });
  }

  create(name: string): Promise<Stored<ProjectInfo>> {
    return this.#inTurn(async (database) => {
      const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
      const info = { id, name, savedAt: new Date().toISOString() };
      await database.add('projects', { ...info, logLength: 0 });
      return success(info);
    });
  }

  load(id: string): Promise<Stored<Project>> {
    return this.#inTurn(async (database) => {
      const transaction = database.transaction(ALL_STORES);
      const [info, log, contents, snapshot] = await Promise.all([
        transaction.objectStore('projects').get(id),
        transaction.objectStore('log').getAll(keysOf(id)),
        transaction.objectStore('contents').getAll(keysOf(id)),
        transaction.objectStore('snapshots').get(id),
        transaction.done,
      ]);
      if (!info) return failure('missing');
      const project = {
        log: log.slice(0, info.logLength),
        contents: new Map(contents.map(({ checksum, bytes }) => [checksum, bytes])),
        snapshot: typeof snapshot === 'string' ? (JSON.parse(snapshot) as Project['snapshot']) : snapshot,
      };
      this.#known.set(id, knownOf(project));
      return success(project);
    });
  }

  /** Writes what is new since this tab loaded or saved the project, unless another tab has written meanwhile. */
  save(id: string, project: Project): Promise<Stored<undefined>> {
    return this.#inTurn(async (database) => {
      const { logLength, checksums, snapshot } = this.#known.get(id) ?? NOTHING_KNOWN;
      const hasNewSnapshot = project.snapshot !== undefined && project.snapshot !== snapshot;
      if (project.log.length === logLength && !hasNewSnapshot) return success(undefined);
      if (project.log.length < logLength) return failure('conflict');

      const transaction = database.transaction(ALL_STORES, 'readwrite', { durability: 'strict' });
      const write = async (): Promise<Stored<undefined>> => {
        const info = await transaction.objectStore('projects').get(id);
        if (info?.logLength !== logLength) return failure(info ? 'conflict' : 'missing');
        for (const [checksum, bytes] of project.contents) {
          if (!checksums.has(checksum))
            await transaction.objectStore('contents').put({ checksum, bytes }, [id, checksum]);
        }
        // The length follows the entries, so that a save that breaks off has added nothing that counts.
        await Promise.all(
          project.log
            .slice(logLength)
            .map(async (entry, at) => transaction.objectStore('log').put(entry, [id, logLength + at])),
        );
        await transaction
          .objectStore('projects')
          .put({ ...info, savedAt: new Date().toISOString(), logLength: project.log.length });
        if (hasNewSnapshot)
          await transaction.objectStore('snapshots').put(JSON.stringify(project.snapshot), id);
        for (const checksum of checksums)
          if (!project.contents.has(checksum))
            await transaction.objectStore('contents').delete([id, checksum]);
        return success(undefined);
      };
      const [result] = await Promise.all([write(), transaction.done]);
      if (result.ok) this.#known.set(id, knownOf(project));
      return result;
    });
  }

  rename(id: string, name: string): Promise<Stored<undefined>> {
    return this.#inTurn(async (database) => {
      const { store, done } = database.transaction('projects', 'readwrite');
      const info = await store.get(id);
      await Promise.all([info && store.put({ ...info, name }), done]);
      return info ? success(undefined) : failure('missing');
    });
  }

  remove(id: string): Promise<Stored<undefined>> {
    return this.#inTurn(async (database) => {
      const transaction = database.transaction(ALL_STORES, 'readwrite');
      await Promise.all([
        transaction.objectStore('projects').delete(id),
        transaction.objectStore('log').delete(keysOf(id)),
        transaction.objectStore('contents').delete(keysOf(id)),
        transaction.objectStore('snapshots').delete(id),
        transaction.done,
      ]);
      this.#known.delete(id);
      return success(undefined);
    });
  }

  #inTurn<T>(work: (database: Database) => Promise<Stored<T>>): Promise<Stored<T>> {
    const result = this.#queue
      .then(async () => {
        this.#database ??= await openDatabase(() => (this.#database = undefined));
        return work(this.#database);
      })
      .catch(failureOf);
    this.#queue = result;
    return result;
  }
}
