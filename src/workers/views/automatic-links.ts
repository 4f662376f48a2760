import type { Link } from '../../model/candidate.ts';
import type { Mapping } from '../../model/mapping.ts';
import type { RecordRef } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { perObject } from './cache.ts';
import { comparison, isConfirmed } from './comparison.ts';
import { describe } from './describe.ts';

export type WeakLink = ReturnType<typeof weakestLinks>[number];
export type SpotCheckView = ReturnType<typeof spotCheck>;

/** What has become of a link since it was put up for checking. */
export type LinkState = 'open' | 'confirmed' | 'split';

/** A couple of minutes' work. */
const LINKS_TO_CHECK = 20;

function isWeaker(link: Link, other: Link): boolean {
  return (link.confidence - other.confidence || link.weight - other.weight) < 0;
}

/** One pass over the links that nobody has decided on, which keeps only the weakest. */
const surveyOf = perObject((mapping: Mapping) => {
  const survey = { links: 0, expectedWrong: 0, weakest: [] as Link[] };
  const { weakest } = survey;
  for (const entity of mapping.scan()) {
    for (const link of entity.links) {
      if (link.by !== 'engine') continue;
      survey.links++;
      survey.expectedWrong += 1 - link.confidence;
      const at = weakest.findLastIndex((other) => !isWeaker(link, other)) + 1;
      if (at === LINKS_TO_CHECK) continue;
      weakest.splice(at, 0, link);
      weakest.splice(LINKS_TO_CHECK);
    }
  }
  return survey;
});

/** How many links were made unasked, and how many of them their confidences expect to be wrong. */
export function automaticLinks(workspace: Workspace, type: string) {
  const { links, expectedWrong } = surveyOf(workspace.mapping(type));
  return { links, expectedWrong };
}

/** Weakest first. */
export function weakestLinks(workspace: Workspace, type: string) {
  const mapping = workspace.mapping(type);
  return surveyOf(mapping).weakest.map(({ a, b, confidence }) => ({
    a: describe(workspace, mapping, a),
    b: describe(workspace, mapping, b),
    confidence,
  }));
}

interface Pair {
  readonly a: RecordRef;
  readonly b: RecordRef;
}

function stateOf(mapping: Mapping, { a, b }: Pair): LinkState {
  const entity = mapping.entityOf(a);
  if (!entity || entity !== mapping.entityOf(b)) return 'split';
  return isConfirmed(mapping, a, b) ? 'confirmed' : 'open';
}

/** How the links of a spot check now stand, with the one at `at` side by side. */
export function spotCheck(workspace: Workspace, type: string, pairs: readonly Pair[], at: number) {
  const mapping = workspace.mapping(type);
  const shown = pairs[at];
  return {
    states: pairs.map((pair) => stateOf(mapping, pair)),
    comparison: shown ? comparison(workspace, type, shown.a, shown.b) : null,
  };
}
