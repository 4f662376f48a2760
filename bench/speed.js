import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCase, saveCase } from './cases.js';
import { readArguments, refuse, startTable, typedPath } from './command.js';
import { generate, KINDS } from './generate/index.js';
import { comparePages } from './speed/page.js';
import { measure } from './speed/process.js';
import { countLost, precisionOf, recallOf, reviewOf, rowsOfTable } from './truth.js';

const SIZES = [20_000, 200_000, 1_000_000];
const SKEWED_SIZES = [20_000, 200_000];
const PAGE_SIZE = 200_000;
const REAL_CASE = '../shared/cases/players-large-leagues-a';

const PARSE_ONLY = new URL('speed/parse-only.js', import.meta.url);

const USAGE = `Usage: npm run bench -- [--sizes N,...] [--kinds KIND,...] [--providers 2|3] [--seed N]
                        [--no-baselines] [--write DIR]

Times \`teamsheet sync\`, whole process, on invented player files, and scores its table.

  --sizes         records over all files (${SIZES}; skewed kinds ${SKEWED_SIZES})
  --kinds         teams         each provider has its own team ids and spellings
                  no-teams      no teams and no shirt numbers
                  one-surname   as no-teams, and a quarter of the players share a surname
                  one-team      as teams, and a quarter of the players share a team
                  real          ${REAL_CASE}, where present
                  page          as teams, in the browser beside the last release (${PAGE_SIZE})
  --providers     how many files (2)
  --seed          another seed gives other files (1)
  --no-baselines  leave out PapaParse
  --write DIR     run nothing, and write the files as cases that bench:accuracy can score`;

const { values: flags } = readArguments(USAGE, {
  options: {
    sizes: { type: 'string' },
    kinds: { type: 'string', default: ['real', ...Object.keys(KINDS), 'page'].join() },
    providers: { type: 'string', default: '2' },
    seed: { type: 'string', default: '1' },
    'no-baselines': { type: 'boolean' },
    write: { type: 'string' },
  },
});

function wholeNumber(flag, text, least, most = Infinity) {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  const range = most === Infinity ? `from ${least}` : `from ${least} to ${most}`;
  return refuse(`--${flag} takes whole numbers ${range}, not "${text}".`, USAGE);
}

const kinds = flags.kinds.split(',');
const unknown = kinds.find((kind) => !['real', 'page'].includes(kind) && !Object.hasOwn(KINDS, kind));
if (unknown !== undefined) refuse(`There is no kind "${unknown}".`, USAGE);
const sizes = flags.sizes?.split(',').map((size) => wholeNumber('sizes', size, 100));
const providers = wholeNumber('providers', flags.providers, 2, 3);
const seed = wholeNumber('seed', flags.seed, 0);

/** Writes each invented case only when its turn comes. */
function* inventedCases(parent) {
  for (const kind of kinds.filter((kind) => Object.hasOwn(KINDS, kind))) {
    for (const records of sizes ?? (KINDS[kind].skew ? SKEWED_SIZES : SIZES)) {
      const folder = join(parent, `${kind}-${records}`);
      saveCase(folder, { type: 'player', ...generate({ records, kind, providers, seed }) });
      yield { kind, records, folder };
    }
  }
}

/** Prints the case's row, and returns its seconds unless the command failed. */
function benchmark(folder, scratch, print) {
  const { name, type, paths, inputs, truth } = loadCase(folder);
  const command = new URL('../bin/teamsheet.js', import.meta.url);
  const calls = [[command, ['sync', ...paths]], ...(flags['no-baselines'] ? [] : [[PARSE_ONLY, paths]])];
  const [{ failure, seconds, megabytes, output }, floor] = measure(calls, scratch);
  if (floor?.failure) throw new Error(`PapaParse ${floor.failure}`);
  if (failure) {
    process.exitCode = 1;
    print([name, failure]);
    return undefined;
  }
  const rows = rowsOfTable(String(output), type);
  const tally = truth.tally(rows);
  print([
    name,
    inputs.length,
    seconds.toFixed(2),
    megabytes.toFixed(0),
    ...[precisionOf, recallOf, reviewOf].map((figureOf) => figureOf(tally).toFixed(2)),
    countLost(inputs, rows),
    ...(floor ? [floor.seconds.toFixed(2), `${(seconds / floor.seconds).toFixed(1)}x`] : []),
  ]);
  return seconds;
}

function printGrowth(runs) {
  runs.forEach(({ kind, records, seconds }, at) => {
    const before = runs[at - 1];
    if (before?.kind !== kind) return;
    const [size, time] = [records / before.records, seconds / before.seconds].map((ratio) =>
      ratio.toFixed(1),
    );
    console.log(`${kind}, from ${before.records} to ${records}: ${size}x the records in ${time}x the time.`);
  });
}

function benchmarkAll(scratch) {
  console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
  const print = startTable({
    case: 23,
    rows: 7,
    seconds: 7,
    'peak MB': 7,
    precision: 9,
    recall: 6,
    review: 6,
    lost: 4,
    ...(flags['no-baselines'] ? {} : { 'parse s': 7, slower: 6 }),
  });
  if (kinds.includes('real')) {
    const folder = fileURLToPath(new URL(`../${REAL_CASE}`, import.meta.url));
    if (existsSync(folder)) benchmark(folder, scratch, print);
    else console.log(`Skipped: there is no folder ${REAL_CASE}.`);
  }
  const runs = [];
  for (const { kind, records, folder } of inventedCases(scratch)) {
    const seconds = benchmark(folder, scratch, print);
    if (seconds !== undefined) runs.push({ kind, records, seconds });
  }
  console.log();
  printGrowth(runs);
  if (flags['no-baselines']) return;
  console.log('parse: a process that only parses the files with PapaParse, and how much slower the sync is.');
}

async function benchmarkPage(scratch) {
  for (const records of sizes ?? [PAGE_SIZE]) {
    const folder = join(scratch, `page-${records}`);
    saveCase(folder, { type: 'player', ...generate({ records, kind: 'teams', providers, seed }) });
    console.log();
    await comparePages(`${records} records`, loadCase(folder).paths);
  }
}

if (flags.write === undefined) {
  const scratch = mkdtempSync(join(tmpdir(), 'teamsheet-bench-'));
  try {
    benchmarkAll(scratch);
    if (kinds.includes('page')) await benchmarkPage(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
} else {
  for (const { folder } of inventedCases(typedPath(flags.write))) console.log(folder);
}
