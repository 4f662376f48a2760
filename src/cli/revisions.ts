import { basename, resolve, sep } from 'node:path';
import { groupBy, overlap } from '../model/collections.ts';
import { type IncomingFile, providersIn, type Workspace } from '../project/index.ts';
import { checksumOf } from '../project/sources/checksum.ts';
import { readFiles } from '../read/index.ts';
import { UsageError } from './errors.ts';
import type { ReadInput } from './inputs.ts';

/** The name in the project of a file that a flag names. */
export function nameAmong(names: readonly string[], target: string): string {
  if (names.includes(target)) return target;
  const [name, rival] = names.filter((one) => basename(one) === basename(target));
  if (name === undefined || rival !== undefined)
    throw new UsageError(`${target} is not one of the files: ${names.join(', ')}.`);
  return name;
}

/**
 * Finds the source that each file is a revision of. Next week's file may lie in another folder, so the
 * folders need not agree; but a file that names another provider never takes a namesake's place.
 * A file with no namesake is left for the project to recognise.
 */
export async function asRevisions(
  inputs: readonly ReadInput[],
  workspace: Workspace,
  type?: string,
): Promise<IncomingFile[]> {
  const sources = groupBy(workspace.sources, ({ name }) => basename(name));
  const reports = groupBy(workspace.reports, ({ source }) => source);
  const providersOf = (name: string) => providersIn(reports.get(name) ?? []);

  async function earlierOf(input: ReadInput): Promise<string | undefined> {
    const namesakes = sources.get(basename(input.name)) ?? [];
    if (namesakes.length === 0) return undefined;
    const path = resolve(input.path).replaceAll(sep, '/');
    const inPlace = namesakes.find(({ name }) => name.includes('/') && path.endsWith(`/${name}`));
    if (inPlace) return inPlace.name;
    // The very same file under another provider's name is a correction.
    const checksum = await checksumOf(input.bytes);
    const twins = namesakes.filter((source) => source.checksum === checksum);
    if (twins.length === 1) return twins[0]?.name;

    // Reading it is spared where no namesake has a provider to hold against its own.
    const told = namesakes.filter(
      ({ name, options }) =>
        providersOf(name).length > 0 &&
        (options.provider === undefined || input.options.provider !== undefined),
    );
    const own = told.length > 0 ? providersIn((await readFiles([input], { type })).reports) : [];
    const fitting = namesakes.filter(
      (source) => own.length === 0 || !told.includes(source) || overlap(providersOf(source.name), own),
    );
    return (
      fitting.find(({ name }) => name === input.name) ?? (fitting.length === 1 ? fitting[0] : undefined)
    )?.name;
  }

  const found: { input: ReadInput; earlier: string | undefined }[] = [];
  for (const input of inputs) found.push({ input, earlier: await earlierOf(input) });
  // Where several files claim one source, it goes to the one that is unchanged, if any, and the rest are added.
  const claims = groupBy(found, ({ earlier }) => earlier);
  const names = workspace.sources.map(({ name }) => name);
  return found.map(({ input, earlier }) => {
    const { role } = input;
    if (role)
      return { ...input, ...role, ...(role.replaces && { replaces: nameAmong(names, role.replaces) }) };
    if (!sources.has(basename(input.name))) return input;
    const isOnly = claims.get(earlier)?.length === 1 || earlier === input.name;
    return { ...input, replaces: earlier !== undefined && isOnly ? earlier : null };
  });
}
