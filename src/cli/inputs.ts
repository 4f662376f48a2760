import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { groupBy } from '../model/collections.ts';
import { describeProblem } from '../model/problem.ts';
import type { ReadOptions, SourceFile } from '../model/source.ts';
import { isProjectFile, PROJECT_EXTENSION } from '../project/index.ts';
import { withOptions } from '../project/updates/plan.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../read/limits.ts';
import type { CorrectionFlag, Role } from './corrections.ts';
import { isSameFile, isWithin, onDisk, readBytes, sizeOf } from './disk.ts';
import { InputError, Refused, UsageError } from './errors.ts';
import { log } from './streams.ts';

export interface Input {
  readonly name: string;
  readonly options: ReadOptions;
  readonly path: string;
  /** Found in a folder, so the run goes on without it if it cannot be read. */
  readonly isInFolder: boolean;
  /** Where the call says what it is to the project's files. */
  readonly role: Role | undefined;
}

export type ReadInput = Input & SourceFile;

interface Found {
  /** The file or folder as it was given. */
  readonly given: string;
  readonly path: string;
  readonly provider: string | undefined;
  /** How many parts at the end of the path make its name. */
  readonly depth: number;
}

function filesIn(folder: string, depth: number): { path: string; depth: number }[] {
  const entries = onDisk(folder, 'read', () => readdirSync(folder, { withFileTypes: true }));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return filesIn(path, depth + 1);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? { path, depth } : [];
  });
}

function find(word: string, passOver: readonly string[]): Found[] {
  const [, provider, given = word] = (existsSync(word) ? null : /^([^=/\\]+)=(.+)$/.exec(word)) ?? [];
  if (!onDisk(given, 'read', () => statSync(given)).isDirectory())
    return [{ given, path: given, provider, depth: 1 }];
  const others = passOver.filter((place) => !isWithin(given, place));
  const files = filesIn(given, 2).filter(
    ({ path }) => !path.endsWith(PROJECT_EXTENSION) && !others.some((place) => isWithin(path, place)),
  );
  if (files.length === 0) throw new InputError(`${given}: the folder holds no files. Check the path.`);
  return files.map((file) => ({ given, provider, ...file }));
}

function nameOf({ path, depth }: Found): string {
  return resolve(path).split(sep).slice(-depth).join('/');
}

/** A file is known by its own name, with as many folders as it takes to tell it from the others. */
function distinguished(files: readonly Found[]): Found[] {
  return [...groupBy(files, nameOf).values()].flatMap((namesakes) => {
    const isOneFile = new Set(namesakes.map(({ path }) => resolve(path))).size === 1;
    if (!isOneFile) return distinguished(namesakes.map((file) => ({ ...file, depth: file.depth + 1 })));
    return [...new Map(namesakes.map((file) => [file.provider, file])).values()];
  });
}

export function isNamedBy(target: string, { path }: { readonly path: string }): boolean {
  return target === basename(path) || isSameFile(target, path);
}

/** Finds the files that a call names. In a folder, what the call writes or reads otherwise is passed over. */
export function findInputs(
  words: readonly string[],
  corrections: readonly CorrectionFlag[],
  passOver: readonly (string | undefined)[],
): Input[] {
  const places = passOver.filter((place) => place !== undefined);
  const files = distinguished(words.flatMap((word) => find(word, places)));
  const isFor = (file: Found, { target }: CorrectionFlag): boolean =>
    target === undefined ||
    target === file.provider ||
    isNamedBy(target, file) ||
    isSameFile(target, file.given);
  const stray = corrections.find((correction) => !files.some((file) => isFor(file, correction)));
  if (stray)
    throw new UsageError(
      `A correction needs its file among those given${stray.target ? `, and ${stray.target} is not` : ''}.`,
    );

  return files.map((file) => {
    const { path, given, provider } = file;
    const own = corrections.filter((correction) => isFor(file, correction));
    const options = own.reduce<ReadOptions>(
      (all, next) => withOptions(all, next.options),
      provider ? { provider } : {},
    );
    const role = own.findLast((correction) => correction.role)?.role;
    return { name: nameOf(file), path, options, isInFolder: path !== given, role };
  });
}

/** A file that is over the limit is not taken into memory. */
export function readInputs(inputs: readonly Input[]): ReadInput[] {
  return inputs.flatMap((input) => {
    if (sizeOf([input.path]) > MAX_FILE_BYTES) {
      const problem = { file: input.name, ...TOO_LARGE };
      if (!input.isInFolder) throw new Refused([problem]);
      log(describeProblem(problem));
      return [];
    }
    const bytes = readBytes(input.path);
    if (isProjectFile(bytes))
      throw new UsageError(
        `${input.path} is a project. Give it to sync as --project, or as --merge for its answers.`,
      );
    return { ...input, bytes };
  });
}
