import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { valueOf } from '../../src/model/record.ts';
import { readFiles } from '../../src/read/index.ts';

/** A source file from text, bytes, or anything else as JSON. */
export function file(name, content, options?) {
  if (content instanceof Uint8Array) return { name, bytes: content, options };
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return { name, bytes: new TextEncoder().encode(text), options };
}

/** Each record of a type as one flat object. */
export function flat(reading, type) {
  return (reading.records[type] ?? []).map((record) => {
    const fields = new Set<string>(record.rows.flatMap(({ values }) => Object.keys(values)));
    const values = [...fields].map((field) => [field, valueOf(record, field)]);
    return { provider: record.provider, id: record.id, ...Object.fromEntries(values) };
  });
}

export async function readAll(files, settings?) {
  const reading = await readFiles(files, settings);
  return {
    ...reading,
    report: reading.reports[0],
    problems: reading.reports.flatMap(({ problems }) => problems),
    players: flat(reading, 'player'),
    teams: flat(reading, 'team'),
    matches: flat(reading, 'match'),
  };
}

export function read(content, options?, name = 'acme.csv') {
  return readAll([file(name, content, options)]);
}

export function namesIn({ players }) {
  return players.map(({ player_name }) => player_name);
}

export const SHARED = join(import.meta.dirname, '../../../shared');

export const hasShared = existsSync(SHARED);

/** A suite's title, which says why it is skipped where the real files are not to be had. */
export function withShared(title) {
  return hasShared ? title : `${title} (skipped: ../shared is absent)`;
}

export function sharedFolders(parent) {
  if (!hasShared) return [];
  const entries = readdirSync(join(SHARED, parent), { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => `${parent}/${name}`);
}

/** The inputs of a folder, without its answers. */
export function sharedFiles(folder) {
  const names = readdirSync(join(SHARED, folder)).filter(
    (name) => !/^(expected|truth|case\.json)/.test(name),
  );
  return names.map((name) => file(name, readFileSync(join(SHARED, folder, name))));
}

export function sharedRows(path) {
  if (!existsSync(join(SHARED, path))) return [];
  const text = readFileSync(join(SHARED, path), 'utf8');
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}
