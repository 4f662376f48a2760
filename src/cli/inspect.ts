import { builtInSchemas } from '../model/schemas.ts';
import { recordsTable } from '../project/tables/lists.ts';
import { readFiles } from '../read/index.ts';
import { FORMATS } from '../write/index.ts';
import { Arguments } from './arguments.ts';
import { chooseType, requireReadable } from './checks.ts';
import { correctionsIn, TYPES } from './corrections.ts';
import { UsageError } from './errors.ts';
import { readInputs } from './inputs.ts';
import { OUTPUT_OPTIONS, READ_OPTIONS } from './options.ts';
import { deliver, destinationOf, log, protectInputs, withProblemsFile } from './output.ts';
import { describeReading } from './report.ts';

export async function inspect(words: string[]): Promise<void> {
  const args = new Arguments(words, { ...OUTPUT_OPTIONS, ...READ_OPTIONS });
  if (args.words.length === 0) throw new UsageError('inspect needs at least one file.');
  const wanted = args.choice('type', TYPES);
  const destination = destinationOf(args.get('out'), args.choice('format', FORMATS));
  const inputs = readInputs(args.words, correctionsIn(args.flags));
  protectInputs(
    [destination.path, args.get('problems')],
    inputs.map(({ path }) => path),
  );

  await withProblemsFile(args.get('problems'), async () => {
    const reading = await readFiles(inputs, { type: wanted });
    requireReadable(inputs, reading);
    log(...describeReading(reading));
    const type = wanted ?? chooseType(undefined, Object.keys(reading.records), reading);
    const schemas = builtInSchemas.filter((schema) => schema.type === type);
    if (!reading.records[type]?.length) log(`The files hold no ${type} records.`);
    await deliver(
      schemas.map((schema) => recordsTable(schema, reading.records[type] ?? [])),
      destination,
    );
    return reading.reports.flatMap(({ problems }) => problems);
  });
}
