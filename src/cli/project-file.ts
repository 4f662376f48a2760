import type { SourceFile } from '../model/source.ts';
import { checksumOf } from '../project/files/checksum.ts';
import {
  MAX_PROJECT_BYTES,
  type Project,
  readProjectFile,
  Workspace,
  type WorkspaceOptions,
} from '../project/index.ts';
import { lackOfRoom } from '../project/saved/size.ts';
import { readBytes, stampOf } from './disk.ts';
import { accepted, InputError, Refused } from './errors.ts';
import { log } from './streams.ts';
import type { SyncCall } from './sync-call.ts';
import { isWriteProtected, sweepDrafts, writeAtomically } from './write-file.ts';

/** A call's workspace, and the way to keep it. */
export interface OpenProject {
  readonly workspace: Workspace;
  save(): Promise<void>;
}

/** Opening a project syncs it, which is work to be spared if the files will not fit. */
async function requireRoom(project: Project, files: readonly SourceFile[]): Promise<void> {
  const byChecksum = new Map<string, SourceFile>();
  for (const file of files) byChecksum.set(await checksumOf(file.bytes), file);
  const problem = lackOfRoom(project, byChecksum, MAX_PROJECT_BYTES);
  const mend = 'Give --shed to drop its old revisions, or export only the players, teams or matches.';
  if (problem) throw new Refused([{ ...problem, mend }]);
}

export async function openProject(
  { project: path, shed }: SyncCall,
  files: readonly SourceFile[],
  options: WorkspaceOptions,
): Promise<OpenProject> {
  if (path === undefined)
    return {
      workspace: Workspace.create({ ...options, sizeLimit: Infinity }),
      save: () => Promise.resolve(),
    };
  sweepDrafts(path);
  const stamp = stampOf(path);
  const isSaved = stamp !== undefined || files.length === 0;
  const saved = isSaved ? accepted(await readProjectFile({ name: path, bytes: readBytes(path) })) : undefined;
  if (saved && !shed) await requireRoom(saved, files);
  const workspace = await Workspace.open(saved, options);

  async function save(to: string): Promise<void> {
    const { log: entries } = workspace.pinned();
    if (workspace.project === saved) return;
    // The same project gives the same again, so no work is lost.
    const isAsItWas = entries
      .slice(saved?.log.length)
      .every(({ kind }) => kind === 'upgrade' || kind === 'ids');
    if (isAsItWas && isWriteProtected(to)) {
      log(`${to} is write-protected, so it stays as it was saved.`);
      return;
    }
    await writeAtomically(to, await workspace.toFile(), () => {
      if (stampOf(to) !== stamp)
        throw new InputError(`${to} was changed during this run, so nothing was written. Run it again.`);
    });
  }
  return { workspace, save: () => save(path) };
}
