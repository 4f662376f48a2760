import { builtInSchemas } from '../model/schemas.ts';
import type { Reading, SourceFile } from '../model/source.ts';
import { subjectOf } from '../project/decisions/sides.ts';
import {
  answerTableKind,
  headersOf,
  isAnswerTable,
  mappingTableKind,
  wasRead,
  type Workspace,
} from '../project/index.ts';
import { answersInTable } from '../project/merge/tables.ts';
import { defaultTypeOf, lostSources } from '../project/sources/reports.ts';
import { readTable } from '../read/index.ts';
import { readBytes, statsOf } from './disk.ts';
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

function refuse(files: readonly { file: string }[], what: string, flag: string): void {
  const check = `this is ${what}, and not a provider’s file`;
  const mend = `Give it as ${flag}, or keep it apart from the providers’ files.`;
  if (files.length > 0) throw new Refused(files.map(({ file }) => ({ file, check, mend, lost: 'file' })));
}

const ANSWERS = 'a table of questions or decisions';

/** One of our own tables would pass for a provider, and link to its own sources. `NAME=FILE` insists on that. */
export function refuseExports(inputs: readonly Pick<Input, 'name' | 'options'>[], reading: Reading): void {
  const unnamed = new Set(inputs.flatMap(({ name, options }) => (options.provider ? [] : name)));
  const reports = reading.reports.filter(({ source }) => unnamed.has(source));
  const mappings = reports.filter((report) => mappingTableKind(report) === 'export');
  const answers = reports.filter((report) => wasRead(report) && answerTableKind(headersOf(report)));
  refuse(mappings, 'a mapping table', '--mapping');
  refuse(answers, ANSWERS, '--merge');
}

/** Before they are read, since a decision log may be refused for the columns that it lacks. */
export function refuseAnswers(files: readonly SourceFile[]): void {
  const tables = files.flatMap(({ name, options, bytes }) =>
    !options?.provider && isAnswerTable(bytes) ? { file: name } : [],
  );
  refuse(tables, ANSWERS, '--merge');
}

/** Refuses to write over a questions table that holds answers to questions that are still open. */
export async function protectAnswers(path: string, workspace: Workspace): Promise<void> {
  if (!statsOf(path)?.isFile()) return;
  const sheets = await readTable({ name: path, bytes: readBytes(path) });
  const tables = sheets.ok
    ? sheets.value.filter(({ headers }) => answerTableKind(headers) === 'questions')
    : [];
  const open = new Set(
    workspace.types.flatMap((type) =>
      workspace
        .mapping(type)
        .questions.flatMap(({ candidates }) =>
          candidates.flatMap(({ a, b }) => [
            subjectOf({ type, verdict: 'same', a, b }),
            subjectOf({ type, verdict: 'none', a, provider: b.provider, seen: [] }),
          ]),
        ),
    ),
  );
  const answers = tables.flatMap((table) => answersInTable(path, table)?.given ?? []);
  if (answers.some(({ decision }) => open.has(subjectOf(decision))))
    throw new InputError(
      `${path} holds answers that would be overwritten. Give it as --merge first, or choose another place.`,
    );
}
