/** The obvious other way: search the other file for each name with Fuse.js, and take the best hit. */
import { readFileSync } from 'node:fs';
import Fuse from 'fuse.js';
import { parseCsv } from '../truth.js';

const SAMPLE = 20;

function secondsOf(work) {
  const start = performance.now();
  const result = work();
  return [(performance.now() - start) / 1000, result];
}

function estimatePair(queries, names) {
  const [indexing, fuse] = secondsOf(() => new Fuse(names, { ignoreDiacritics: true }));
  const sample = Array.from(
    { length: SAMPLE },
    (_, at) => queries[Math.floor((at * queries.length) / SAMPLE)],
  );
  const [searching] = secondsOf(() => sample.map((query) => fuse.search(query, { limit: 1 })));
  return indexing + (searching * queries.length) / SAMPLE;
}

/** An estimate for every pair of files. The whole would take days, so evenly spaced names are timed and scaled up. */
export function estimateFuseSeconds(paths) {
  const lists = paths.map((path) => parseCsv(readFileSync(path, 'utf8')).map((row) => row.player_name));
  return lists
    .flatMap((queries, at) => lists.slice(at + 1).map((names) => estimatePair(queries, names)))
    .reduce((sum, seconds) => sum + seconds);
}

export const FUSE_METHOD = `estimated from ${SAMPLE} searches for each pair of files`;
