import type { Progress } from '../model/mapping.ts';
import type { Outcome } from '../model/problem.ts';
import { isPending, type Project, readProjectFile, Workspace } from '../project/index.ts';
import { commands } from './commands.ts';
import { type PickedFile, readPicked } from './picked-file.ts';
import { ProjectStorage } from './storage/index.ts';
import type { StorageFailure, Stored } from './storage/stored.ts';
import { views } from './views/index.ts';
import { summarise, type Summary } from './views/summary.ts';

/** Where a project is kept. It gets an id when it is first saved. */
export interface StoragePlace {
  readonly id?: string;
  readonly name: string;
}

/** What the page is told after every change. */
export interface SessionState {
  readonly place: StoragePlace;
  readonly summary: Summary;
  /** What storage would not take. The page holds on to it, so that it outlives this worker. */
  readonly unsaved: { readonly failure: StorageFailure; readonly project: Project } | undefined;
}

type Operation = (workspace: Workspace, ...args: unknown[]) => unknown;

/** More reports than this would keep the page busy drawing them. */
const PROGRESS_INTERVAL_MS = 50;

/** The page shows the first result before its snapshot is taken, which takes an eighth as long again. */
const SNAPSHOT_DELAY_MS = 1000;

/** The worker's API: one open project, saved after every command. */
export class Session {
  readonly #storage = new ProjectStorage();
  #workspace: Workspace | undefined;
  #place: StoragePlace = { name: '' };
  #onProgress: ((progress: Progress) => void) | undefined;
  #snapshotTimer: ReturnType<typeof setTimeout> | undefined;

  reportTo(listener: (progress: Progress) => void): void {
    let last = -Infinity;
    this.#onProgress = (progress) => {
      if (performance.now() - last < PROGRESS_INTERVAL_MS) return;
      last = performance.now();
      listener(progress);
    };
  }

  /** Takes a lock for as long as the worker lives, and names it. Pages served without TLS have no locks. */
  holdLock(): Promise<string | undefined> {
    return new Promise((resolve) => {
      if (!isSecureContext) {
        resolve(undefined);
        return;
      }
      const name = `teamsheet-worker-${crypto.randomUUID()}`;
      const hold = () => new Promise(() => resolve(name));
      navigator.locks.request(name, hold).catch(() => resolve(undefined));
    });
  }

  /** Opens the project stored at `place`, or else an empty one. What an upgrade made of it is saved at once. */
  async open(place: StoragePlace): Promise<Stored<SessionState>> {
    const stored = place.id === undefined ? undefined : await this.#storage.load(place.id);
    if (stored && !stored.ok) return stored;
    await this.#adopt(place, stored?.value);
    return { ok: true, value: await this.#save() };
  }

  /** Opens a project that is stored nowhere yet. */
  async openNew(name: string, project: Project): Promise<SessionState> {
    await this.#adopt({ name }, project);
    return this.#save();
  }

  async openFile(name: string, file: PickedFile): Promise<Outcome<SessionState>> {
    const bytes = await readPicked(file);
    const project = bytes.ok ? await readProjectFile(bytes.value) : bytes;
    return project.ok ? { ok: true, value: await this.openNew(name, project.value) } : project;
  }

  saveAt(place: StoragePlace): Promise<SessionState> {
    this.#place = place;
    return this.#save();
  }

  view(name: keyof typeof views, args: unknown[], analyst: string): unknown {
    this.#open.by = analyst;
    return (views[name] as Operation)(this.#open, ...args);
  }

  /** Answers only once the change is saved, so that whatever the page shows survives a crash. */
  async command(
    name: keyof typeof commands,
    args: unknown[],
    analyst: string,
  ): Promise<SessionState & { result: unknown }> {
    clearTimeout(this.#snapshotTimer);
    this.#open.by = analyst;
    const result = await (commands[name] as Operation)(this.#open, ...args);
    return { ...(await this.#save()), result };
  }

  get #open(): Workspace {
    if (!this.#workspace) throw new Error('No project is open.');
    return this.#workspace;
  }

  async #adopt(place: StoragePlace, project: Project | undefined): Promise<void> {
    clearTimeout(this.#snapshotTimer);
    this.#workspace = await Workspace.open(project, { onProgress: this.#onProgress });
    this.#place = place;
  }

  async #save(project = this.#open.projectAtOnce): Promise<SessionState> {
    clearTimeout(this.#snapshotTimer);
    if (project.log.length === 0) return this.#state();
    let { id } = this.#place;
    if (id === undefined) {
      const created = await this.#storage.create(this.#place.name);
      if (!created.ok) return this.#state({ failure: created, project });
      id = created.value.id;
      this.#place = { id, name: created.value.name };
    }
    const saved = await this.#storage.save(id, project);
    if (saved.ok && isPending(project))
      this.#snapshotTimer = setTimeout(() => void this.#save(this.#open.project), SNAPSHOT_DELAY_MS);
    return this.#state(saved.ok ? undefined : { failure: saved, project });
  }

  #state(unsaved?: SessionState['unsaved']): SessionState {
    return { place: this.#place, summary: summarise(this.#open), unsaved };
  }
}
