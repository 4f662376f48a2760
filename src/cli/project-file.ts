import type { SourceFile } from '../model/source.ts';
import {
  MAX_PROJECT_BYTES,
  type Project,
  readProjectFile,
  Workspace,
  type WorkspaceOptions,
} from '../project/index.ts';
import { savedSizeOf } from '../project/saved/contents.ts';
import { tooLarge } from '../project/saved/size.ts';
import { checksumOf } from '../project/sources/checksum.ts';
import { readBytes, stampOf } from './disk.ts';
import { accepted, InputError, Refused } from './errors.ts';
import { log } from './streams.ts';
import type { SyncCall } from './sync-call.ts';
import { isWriteProtected, sweepDrafts, writeAtomically } from './write-file.ts';

/** A call's workspace, and the way to keep it. */
interface OpenProject {
  readonly workspace: Workspace;
  save(): Promise<void>;
}

/** By the project's bytes alone, since opening it is work to be spared if the files will not fit. */
async function requireRoom(project: Uint8Array, files: readonly SourceFile[]): Promise<void> {
  const text = Buffer.from(project.buffer, project.byteOffset, project.length);
  const added = new Set<string>();
  let size = project.length;
  if (size + 2 * files.reduce((sum, { bytes }) => sum + bytes.length, 0) <= MAX_PROJECT_BYTES) return;
  for (const { name, bytes } of files) {
    const key = `"${await checksumOf(bytes)}":`;
    if (added.has(key) || text.includes(key)) continue;
    added.add(key);
    size += savedSizeOf(bytes);
    const mend = 'Give --shed to drop its old revisions, or export only the players, teams or matches.';
    if (size > MAX_PROJECT_BYTES) throw new Refused([{ ...tooLarge(name, size, MAX_PROJECT_BYTES), mend }]);
  }
}

async function readProject(path: string, joining: readonly SourceFile[]): Promise<Project> {
  const bytes = readBytes(path);
  await requireRoom(bytes, joining);
  return accepted(await readProjectFile({ name: path, bytes }));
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
  const saved = isSaved ? await readProject(path, shed ? [] : files) : undefined;
  const workspace = await Workspace.open(saved, options);

  const save = async (): Promise<void> => {
    const { log: entries } = workspace.pinned();
    if (workspace.project === saved) return;
    // The same project gives the same again, so no work is lost.
    const isAsItWas = entries
      .slice(saved?.log.length)
      .every(({ kind }) => kind === 'upgrade' || kind === 'ids');
    if (isAsItWas && isWriteProtected(path)) {
      log(`${path} is write-protected, so it stays as it was saved.`);
      return;
    }
    await writeAtomically(path, await workspace.toFile(), () => {
      if (stampOf(path) !== stamp)
        throw new InputError(`${path} was changed during this run, so nothing was written. Run it again.`);
    });
  };
  return { workspace, save };
}
