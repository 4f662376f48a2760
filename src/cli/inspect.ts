import { builtInSchemas } from '../model/schemas.ts';
import { recordsTable } from '../project/tables/lists.ts';
import { readFiles } from '../read/index.ts';
import { FORMATS } from '../write/index.ts';
import { Arguments } from './arguments.ts';
import { chooseType, requireReadable } from './checks.ts';
import { correctionsIn, TYPES } from './corrections.ts';
import { sizeOf } from './disk.ts';
import { UsageError } from './errors.ts';
import { findInputs, type Input, readInputs } from './inputs.ts';
import { OUTPUT_OPTIONS, READ_OPTIONS } from './options.ts';
import { deliver, type Destination, destinationOf, protectInputs, withProblemsFile } from './output.ts';
import { describeReading } from './report.ts';
import { runWithRoom } from './runtime.ts';
import { log } from './streams.ts';

async function deliverRecords(
  inputs: readonly Input[],
  wanted: string | undefined,
  destination: Destination,
) {
  const reading = await readFiles(readInputs(inputs), { type: wanted });
  requireReadable(inputs, reading);
  log(...describeReading(reading));
  const type = wanted ?? chooseType(undefined, Object.keys(reading.records), reading);
  const records = reading.records[type] ?? [];
  if (records.length === 0) log(`The files hold no ${type} records.`);
  await deliver(
    builtInSchemas.filter((schema) => schema.type === type).map((schema) => recordsTable(schema, records)),
    destination,
  );
  return reading.reports.flatMap(({ problems }) => problems);
}

export async function inspect(words: string[]): Promise<void> {
  const args = new Arguments(words, { ...OUTPUT_OPTIONS, ...READ_OPTIONS });
  if (args.words.length === 0) throw new UsageError('inspect needs at least one file.');
  const wanted = args.choice('type', TYPES);
  const destination = destinationOf(args.get('out'), args.choice('format', FORMATS));
  const outputs = [destination.path, args.get('problems')];
  const inputs = findInputs(args.words, correctionsIn(args.flags), outputs);
  const paths = inputs.map(({ path }) => path);
  protectInputs(outputs, paths);
  await runWithRoom(sizeOf(paths), () =>
    withProblemsFile(args.get('problems'), () => deliverRecords(inputs, wanted, destination)),
  );
}
