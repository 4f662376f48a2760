import { extname } from 'node:path';
import type { Problem } from '../model/problem.ts';
import { problemsTable } from '../project/tables/lists.ts';
import { type Format, FORMATS, type Table, writeTables } from '../write/index.ts';
import { isSameFile, writeAtomically } from './disk.ts';
import { Refused, UsageError } from './errors.ts';

export function log(...lines: readonly string[]): void {
  // Names come from other people's files, and must not be able to steer the terminal.
  if (lines.length > 0) process.stderr.write(`${lines.join('\n').replace(/[^\P{Cc}\n]/gu, '\ufffd')}\n`);
}

/** Where results go: a file, or else standard output. */
export interface Destination {
  readonly path: string | undefined;
  readonly format: Format;
}

export function destinationOf(path: string | undefined, given?: Format): Destination {
  const format =
    given ?? (path === undefined ? 'csv' : FORMATS.find((one) => extname(path).toLowerCase() === `.${one}`));
  if (!format) throw new UsageError(`${path ?? ''} names no format. End it in .${FORMATS.join(', .')}.`);
  if (path === undefined && process.stdout.isTTY && (format === 'xlsx' || format === 'parquet')) {
    throw new UsageError(`A terminal cannot show ${format}. Give --out FILE.`);
  }
  return { path, format };
}

export function protectInputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly (string | undefined)[],
): void {
  for (const output of outputs.filter((path) => path !== undefined)) {
    if (inputs.some((input) => input !== undefined && isSameFile(output, input))) {
      throw new UsageError(
        `${output} is an input of this call and would be overwritten. Choose another place.`,
      );
    }
  }
}

export async function deliver(tables: readonly Table[], { path, format }: Destination): Promise<void> {
  const { bytes } = await writeTables(tables, format);
  if (path === undefined) process.stdout.write(bytes);
  else writeAtomically(path, bytes);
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
