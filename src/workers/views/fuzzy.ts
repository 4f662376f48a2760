import Fuse from 'fuse.js';
import { fold } from './describe.ts';

/** Fuse takes about 10 ms for each thousand texts, so it is given only the likeliest. */
const MAX_TEXTS = 3000;

/** A misspelt word nearly always keeps a run of three of its letters. */
const RUN = 3;

const OPTIONS = { useTokenSearch: true, tokenMatch: 'all', threshold: 0.3, ignoreFieldNorm: true } as const;

export function wordsOf(query: string): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}

/** The places of the texts that share most runs of letters with the query. */
function likeliest(texts: readonly string[], query: string): number[] {
  if (texts.length <= MAX_TEXTS) return [...texts.keys()];
  const runs = wordsOf(query).flatMap((word) =>
    Array.from({ length: Math.max(1, word.length - RUN + 1) }, (_, at) => word.slice(at, at + RUN)),
  );
  const shared = texts.map((text) => runs.reduce((sum, run) => sum + Number(text.includes(run)), 0));
  return [...texts.keys()]
    .filter((at) => shared[at])
    .sort((a, b) => (shared[b] ?? 0) - (shared[a] ?? 0))
    .slice(0, MAX_TEXTS);
}

/** The items whose folded text has every word or a near spelling of it, best first. */
export function fuzzySearch<Item>(items: readonly Item[], texts: readonly string[], query: string): Item[] {
  const places = likeliest(texts, query);
  return new Fuse(
    places.map((at) => texts[at]),
    OPTIONS,
  )
    .search(fold(query))
    .map(({ refIndex }) => items[places[refIndex] as number] as Item);
}
