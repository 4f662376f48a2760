import { builtInSchemas } from '../model/schemas.ts';
import type { Reading } from '../model/source.ts';
import { defaultTypeOf, lostSources } from '../project/files/reader.ts';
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
