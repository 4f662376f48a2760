import type { Outcome } from '../../model/problem.ts';
import type { Project } from '../log/entries.ts';
import { Timeline } from '../log/timeline.ts';
import { checksumOf } from '../sources/checksum.ts';
import { type InputFile, sourceFileOf } from '../sources/input.ts';
import { loadContent } from './contents.ts';
import { FORMAT_NAME, FORMAT_VERSION, isProjectFile, MIGRATIONS } from './format.ts';
import { parseProjectFile } from './parse.ts';
import type { SavedProject } from './schema.ts';

/** The contents that are whole. */
async function loadContents(saved: SavedProject): Promise<Map<string, Uint8Array>> {
  const contents = new Map<string, Uint8Array>();
  for (const [checksum, content] of Object.entries(saved.contents)) {
    try {
      const bytes = loadContent(content);
      if ((await checksumOf(bytes)) === checksum) contents.set(checksum, bytes);
    } catch {
      // Not base64, and so left out like any other that is damaged.
    }
  }
  return contents;
}

/** Opens a project file of this or any earlier version. */
export async function readProjectFile(given: InputFile): Promise<Outcome<Project>> {
  const { name: file, bytes } = sourceFileOf(given);
  const refuse = (check: string, mend: string): Outcome<Project> => ({
    ok: false,
    problems: [{ file, check, mend, lost: 'file' }],
  });
  const damaged = (how: string) => refuse(`the project file is damaged (${how})`, 'Open another copy of it.');

  const parsed = parseProjectFile(bytes);
  if (!parsed && isProjectFile(bytes)) return damaged('it is cut off, or not JSON');
  if (!parsed || !('format' in parsed) || parsed.format !== FORMAT_NAME) {
    return refuse('not a Teamsheet project file', 'Choose a file that Teamsheet saved.');
  }
  const version = 'version' in parsed ? parsed.version : undefined;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    return damaged('it has no version');
  if (version > FORMAT_VERSION) {
    const check = `the project was saved by a newer Teamsheet (format version ${version}; this one reads up to ${FORMAT_VERSION})`;
    return refuse(check, 'Update Teamsheet to open it.');
  }

  const migrated = MIGRATIONS.slice(version - 1).reduce<object>((older, migrate) => migrate(older), parsed);
  const fault = (await import('./schema.ts')).faultIn('project', migrated);
  if (fault !== undefined) return damaged(fault);
  const saved = migrated as SavedProject;
  const contents = await loadContents(saved);
  const { log, snapshot } = saved;
  const shed = new Set(log.flatMap((entry) => (entry.kind === 'shed' ? entry.checksums : [])));
  const kept = log
    .flatMap((entry) => (entry.kind === 'files' ? entry.put : []))
    .filter(({ checksum }) => !shed.has(checksum));
  const broken = [...kept, ...new Timeline(log).sources()].find(({ checksum }) => !contents.has(checksum));
  if (broken) return damaged(`its copy of ${broken.name} is missing or does not match its checksum`);
  return { ok: true, value: { log, contents, snapshot } };
}
