import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Workspace } from '../dist/node/index.js';
import { checkBaseline, recordBaseline } from './accuracy/baseline.js';
import { checkCalibration, labelledCandidates, printCalibration } from './accuracy/calibration.js';
import { describeErrors } from './accuracy/errors.js';
import { labelledLevels, printLevels } from './accuracy/levels.js';
import { unseenLinks } from './accuracy/unseen.js';
import { findCases, loadCase } from './cases.js';
import { readArguments, refuse, startTable, typedPath } from './command.js';
import { countLost, f1Of, percent, precisionOf, recallOf, reviewOf } from './truth.js';

const USAGE = `Usage: npm run bench:accuracy -- DIR... [--errors] [--levels] [--record | --check]

Scores the engine on labelled cases. DIR is a case, or a folder of them. A case holds:
  case.json   {"type": "player", "files": ["opta.csv", "wyscout.csv"]}
  the files   CSV, each with a column <provider>_<type>_id
  truth.csv   those id columns, a row per entity: empty for no record, ? for not known

  --errors    list wrong links, missed links that no question offers, and questions
  --levels    count the true pairs, and the wrong candidates, on each level of each evidence
  --record    keep each case's precision and recall in bench/accuracy/baseline.json
  --check     fail if either has fallen below that, an id is lost, or confidence is dishonest:
              in a band of one DIR with 50 candidates or more, over 10 points from the share that is right

  links       pairs of ids that share a row of the truth
  wrong       pairs that share a row of the mapping, against the truth
  lost        input ids that do not stand exactly once, and ids that no input has
  precision   right / (right + wrong), with no analyst
  recall      right / links
  review      share of the mapping's rows with an open question
  unseen      share of the links that are neither made nor offered in a question
  guess F1    F1 with suggestions accepted`;

/** As in the exported table, a provider's second id in one entity takes a further row. */
function rowsOf(mapping) {
  return mapping.entities.flatMap(({ records, status }) => {
    const rows = [];
    for (const { provider, id } of records) {
      const free = rows.find(({ ids }) => !(provider in ids));
      if (free) free.ids[provider] = id;
      else rows.push({ ids: { [provider]: id }, status });
    }
    return rows;
  });
}

async function runCase(labelled, { errors, levels }) {
  const { name, type, paths, inputs, truth } = labelled;
  const files = paths.map((path) => ({ name: basename(path), bytes: readFileSync(path) }));
  const start = performance.now();
  const workspace = Workspace.create();
  await workspace.addFiles(files, { type, keepUnreadable: true });
  const { sync } = workspace;
  const mapping = sync.mapping(type);
  const seconds = (performance.now() - start) / 1000;
  const rows = rowsOf(mapping);
  const guessRows = rowsOf(sync.mapping(type, { acceptSuggestions: true }));
  return {
    name,
    type,
    seconds,
    unaided: truth.tally(rows),
    guessed: truth.tally(guessRows),
    lost: countLost(inputs, rows) + countLost(inputs, guessRows),
    unseen: unseenLinks(mapping, truth).length,
    candidates: labelledCandidates(mapping, truth),
    errors: errors ? describeErrors(labelled, sync, rows) : [],
    levels: levels && labelledLevels(labelled, sync),
  };
}

const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);

function summaryOf(results) {
  const [unaided, guessed] = ['unaided', 'guessed'].map((run) => {
    const tallies = results.map((result) => result[run]);
    return Object.fromEntries(Object.keys(tallies[0]).map((key) => [key, sum(tallies, key)]));
  });
  const unseen = percent(sum(results, 'unseen'), unaided.links);
  const figures = [precisionOf(unaided), recallOf(unaided), reviewOf(unaided), unseen, f1Of(guessed)];
  return [
    unaided.links,
    unaided.wrong,
    sum(results, 'lost'),
    ...[...figures, sum(results, 'seconds')].map((figure) => figure.toFixed(2)),
  ];
}

function byType(results) {
  return [...new Set(results.map(({ type }) => type))].map((type) => [
    `all ${type} cases`,
    results.filter((result) => result.type === type),
  ]);
}

const candidatesOf = (results) => results.flatMap(({ candidates }) => candidates);

function casesIn(path) {
  const folder = typedPath(path);
  if (!existsSync(folder)) {
    console.log(`Skipped: there is no folder ${path}.`);
    return [];
  }
  const cases = statSync(folder).isDirectory() ? findCases(folder) : [];
  if (cases.length === 0) refuse(`${path} holds no labelled case.`, USAGE);
  return cases;
}

function caseAt(folder) {
  try {
    return loadCase(folder);
  } catch (error) {
    return refuse(`${folder} is not a whole case: ${error.message}`, USAGE);
  }
}

const { values: flags, positionals } = readArguments(USAGE, {
  allowPositionals: true,
  options: {
    errors: { type: 'boolean' },
    levels: { type: 'boolean' },
    record: { type: 'boolean' },
    check: { type: 'boolean' },
  },
});
if (positionals.length === 0) refuse('Name a folder of labelled cases.', USAGE);
if (flags.record && flags.check) refuse('Give --record or --check, not both.', USAGE);
const folders = positionals
  .map((path) => ({ path, cases: casesIn(path) }))
  .filter(({ cases }) => cases.length > 0);
if (folders.length === 0) process.exit(0);

const print = startTable({
  case: 34,
  links: 6,
  wrong: 5,
  lost: 4,
  precision: 9,
  recall: 6,
  review: 6,
  unseen: 6,
  'guess F1': 8,
  seconds: 7,
});
const runs = [];
for (const { path, cases } of folders) {
  const results = [];
  for (const folder of cases) {
    const result = await runCase(caseAt(folder), flags);
    print([result.name, ...summaryOf([result])]);
    results.push(result);
  }
  if (results.length > 1) for (const [title, group] of byType(results)) print([title, ...summaryOf(group)]);
  runs.push({ path, results });
}

for (const { path, results } of runs) {
  const types = byType(results);
  const groups = types.length > 1 ? [...types, ['all cases', results]] : types;
  console.log();
  printCalibration(
    path,
    groups.map(([title, group]) => [title, candidatesOf(group)]),
  );
}

const results = runs.flatMap((run) => run.results);
if (flags.levels) printLevels(results.map(({ levels }) => levels));
for (const error of results.flatMap(({ errors }) => errors)) console.log(`\n${error}`);

if (flags.record) {
  recordBaseline(results);
  console.log('\nRecorded as the baseline.');
}
if (flags.check) {
  const failures = [
    ...checkBaseline(results),
    ...runs.flatMap((run) => checkCalibration(run.path, candidatesOf(run.results))),
  ];
  console.log(
    `\n${failures.join('\n') || 'Nothing fell below the baseline, no id was lost, and confidence is honest.'}`,
  );
  if (failures.length > 0) process.exitCode = 1;
}
