import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Entry, Snapshot } from '../../project/index.ts';

export interface ProjectInfo {
  readonly id: string;
  readonly name: string;
  /** ISO 8601. */
  readonly savedAt: string;
}

interface Stores extends DBSchema {
  projects: { key: string; value: ProjectInfo & { readonly logLength: number } };
  /** By project and place in the log. */
  log: { key: [string, number]; value: Entry };
  /** By project and checksum. */
  contents: { key: [string, string]; value: { readonly checksum: string; readonly bytes: Uint8Array } };
  /**
   * By project. One of version 1 has none until it is next opened.
   * It is written as JSON, which is stored and read in a third of the time that its many small values would take.
   */
  snapshots: { key: string; value: Snapshot | string };
}

export type Database = IDBPDatabase<Stores>;

export const ALL_STORES = ['projects', 'log', 'contents', 'snapshots'] as const;

/** Raise it when the stores or the log's entries change, and migrate in `upgrade`. Older releases then refuse it. */
const VERSION = 2;

/** `onClose` is called when the browser, or a newer release in another tab, takes the database away. */
export async function openDatabase(onClose: () => void): Promise<Database> {
  const database = await openDB<Stores>('teamsheet', VERSION, {
    upgrade(older, version) {
      if (version < 1) {
        older.createObjectStore('projects', { keyPath: 'id' });
        older.createObjectStore('log');
        older.createObjectStore('contents');
      }
      if (version < 2) older.createObjectStore('snapshots');
    },
    blocking() {
      database.close();
      onClose();
    },
    terminated: onClose,
  });
  return database;
}

/** Every key of one project: arrays sort after all numbers and strings. */
export function keysOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}
