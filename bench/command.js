/** What the benchmark commands share: arguments, paths and tables. */
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

export function refuse(message, usage) {
  console.error(`${message}\n\n${usage}`);
  process.exit(2);
}

export function readArguments(usage, config) {
  let parsed;
  try {
    parsed = parseArgs({ ...config, options: { ...config.options, help: { type: 'boolean', short: 'h' } } });
  } catch (error) {
    refuse(error.message, usage);
  }
  if (parsed.values.help) {
    console.log(usage);
    process.exit(0);
  }
  return parsed;
}

/** npm runs scripts from the package's root, but a path is meant from where it was typed. */
export function typedPath(path) {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

/** Prints the headers, and returns what prints a row, so that slow rows show as they come. */
export function startTable(widthByHeader) {
  const widths = Object.values(widthByHeader);
  const pad = (cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]));
  const print = (cells) => console.log(cells.map(String).map(pad).join('  '));
  print(Object.keys(widthByHeader));
  return print;
}
