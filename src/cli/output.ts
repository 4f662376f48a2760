import { extname } from 'node:path';
import { isatty } from 'node:tty';
import type { Problem } from '../model/problem.ts';
import { problemsTable } from '../project/tables/lists.ts';
import { type Format, FORMATS, type Table, writeTables } from '../write/index.ts';
import { isSameFile } from './disk.ts';
import { Refused, UsageError } from './errors.ts';
import { print } from './streams.ts';
import { writeAtomically } from './write-file.ts';

/** Where results go: a file, or else standard output. */
export interface Destination {
  readonly path: string | undefined;
  readonly format: Format;
}

export function destinationOf(path: string | undefined, given?: Format): Destination {
  const format =
    given ?? (path === undefined ? 'csv' : FORMATS.find((one) => extname(path).toLowerCase() === `.${one}`));
  if (!format) throw new UsageError(`${path ?? ''} names no format. End it in .${FORMATS.join(', .')}.`);
  if (path === undefined && (format === 'xlsx' || format === 'parquet') && isatty(1)) {
    throw new UsageError(`A terminal cannot show ${format}. Give --out FILE.`);
  }
  return { path, format };
}

/** Refuses a call that would write over one of its inputs, or write two things to one place. */
export function protectInputs(outputs: readonly (string | undefined)[], inputs: readonly string[]): void {
  const paths = outputs.filter((path) => path !== undefined);
  for (const [at, output] of paths.entries()) {
    if ([...inputs, ...paths.slice(0, at)].some((other) => isSameFile(output, other))) {
      throw new UsageError(`This call also uses ${output}, and would overwrite it. Choose another place.`);
    }
  }
}

export async function deliver(tables: readonly Table[], { path, format }: Destination): Promise<void> {
  const { bytes } = await writeTables(tables, format);
  if (path === undefined) print(bytes);
  else await writeAtomically(path, bytes);
}

/** Runs a command, and writes the validation table if asked: also, and above all, when the input is refused. */
export async function withProblemsFile(
  path: string | undefined,
  command: () => Promise<readonly Problem[]>,
): Promise<void> {
  const destination = path === undefined ? undefined : destinationOf(path);
  const write = async (problems: readonly Problem[]) =>
    destination && deliver([problemsTable(problems)], destination);
  try {
    await write(await command());
  } catch (error) {
    if (error instanceof Refused) await write(error.problems);
    throw error;
  }
}
