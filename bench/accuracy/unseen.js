import { keyOf, linksOf } from '../truth.js';

/** The true links that the mapping does not make, and that no question offers. */
export function unseenLinks(mapping, truth) {
  const entityKey = (ref) => keyOf(mapping.entityOf(ref)?.records[0] ?? ref);
  const pairKey = (a, b) => [entityKey(a), entityKey(b)].sort().join('\n');
  const offered = new Set(
    mapping.questions.flatMap(({ candidates }) => candidates.map(({ a, b }) => pairKey(a, b))),
  );
  return [...linksOf(truth.rows)].filter(
    ([a, b]) => entityKey(a) !== entityKey(b) && !offered.has(pairKey(a, b)),
  );
}
