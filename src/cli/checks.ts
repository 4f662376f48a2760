import type { Problem } from '../model/problem.ts';
import { builtInSchemas } from '../model/schemas.ts';
import type { Reading, SourceFile } from '../model/source.ts';
import { defaultTypeOf, lostSources } from '../project/files/reader.ts';
import { isAnswerTable } from '../project/index.ts';
import { LINK_COLUMNS } from '../project/tables/mapping.ts';
import { InputError, Refused } from './errors.ts';
import type { Input } from './inputs.ts';

/** A file that the call names must be readable. A folder may hold others too. */
export function requireReadable(
  inputs: readonly Pick<Input, 'name' | 'isInFolder'>[],
  reading: Reading,
): void {
  const hasRecords = defaultTypeOf(builtInSchemas, reading) !== undefined;
  const needed = inputs.filter(({ isInFolder }) => !isInFolder || !hasRecords);
  const problems = lostSources(
    needed.map(({ name }) => name),
    reading,
  );
  if (problems.length > 0) throw new Refused(problems);
}

/** The type to give, of those `held`. A file with headers and no rows gives an empty table. */
export function chooseType(wanted: string | undefined, held: readonly string[], reading: Reading): string {
  const type = wanted ?? defaultTypeOf(builtInSchemas, reading);
  if (type === undefined)
    throw new InputError('There are no players, teams or matches to read. Give the providers’ files.');
  if (held.includes(type) || reading.reports.some(({ counts }) => type in counts)) return type;
  const mend =
    held.length > 0
      ? ` Give --type ${held.join(' or ')}, or correct the reading with --read-as ${type}.`
      : '';
  throw new InputError(`The files hold no ${type} records.${mend}`);
}

/** One of our own tables would pass for a provider, and link to its own sources. `NAME=FILE` insists on that. */
export function refuseExports(inputs: readonly Pick<Input, 'name' | 'options'>[], reading: Reading): void {
  const unnamed = new Set(inputs.flatMap(({ name, options }) => (options.provider ? [] : name)));
  const problems = reading.reports
    .filter(({ columns }) => LINK_COLUMNS.every((name) => columns.some(({ header }) => header === name)))
    .filter(({ source }) => unnamed.has(source))
    .map(({ file }): Problem => ({
      file,
      check: 'this is a mapping table, and not a provider’s file',
      mend: 'Give it as --mapping, or keep it apart from the providers’ files.',
      lost: 'file',
    }));
  if (problems.length > 0) throw new Refused(problems);
}

/** Answers would pass for a provider's records, or be refused for the columns that they lack. */
export function refuseAnswers(files: readonly SourceFile[]): void {
  const problems = files
    .filter(({ options, bytes }) => !options?.provider && isAnswerTable(bytes))
    .map(({ name }): Problem => ({
      file: name,
      check: 'this is a table of questions or decisions, and not a provider’s file',
      mend: 'Give it as --merge, or keep it apart from the providers’ files.',
      lost: 'file',
    }));
  if (problems.length > 0) throw new Refused(problems);
}
