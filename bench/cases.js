/** A labelled case is a folder with `case.json` (its `type` and `files`), those CSV files, and `truth.csv`. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { refsOf, rowsOfTable, Truth } from './truth.js';

const isCase = (folder) => existsSync(join(folder, 'case.json'));

/** The folder itself if it is a case, and otherwise the cases in it. */
export function findCases(folder) {
  if (isCase(folder)) return [folder];
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter(isCase);
}

export function loadCase(folder) {
  const { type, files } = JSON.parse(readFileSync(join(folder, 'case.json'), 'utf8'));
  if (!type || !Array.isArray(files)) throw new Error('case.json needs a type and a list of files');
  const rowsOf = (path) => rowsOfTable(readFileSync(path, 'utf8'), type);
  const paths = files.map((name) => join(folder, name));
  return {
    name: basename(folder),
    type,
    paths,
    // Taken from the files and not from the reader, so that an id which the reader drops counts as lost.
    inputs: paths.flatMap(rowsOf).flatMap(refsOf),
    truth: new Truth(rowsOf(join(folder, 'truth.csv'))),
  };
}

export function saveCase(folder, { type, files, truth }) {
  mkdirSync(folder, { recursive: true });
  for (const { name, text } of files) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, 'truth.csv'), truth);
  writeFileSync(join(folder, 'case.json'), JSON.stringify({ type, files: files.map(({ name }) => name) }));
}
