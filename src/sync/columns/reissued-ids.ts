import { groupBy, memoise, overlap } from '../../model/collections.ts';
import { alignClubs } from '../../names/align-clubs.ts';
import { clubReader } from '../../names/club.ts';
import { sizeOf, type Usage } from './mentions.ts';

/** A name on fewer rows than this may be a slip. */
const LEAST_ROWS = 3;

/**
 * Whether a provider numbers its teams afresh, as in each season: then several ids each stand for two clubs,
 * one of which has another id too. A club that is merely renamed keeps its id to itself.
 */
export function areIdsReissued(usages: readonly Usage[]): boolean {
  const named = usages.filter(({ id, name }) => id !== undefined && name !== undefined);
  const clubsOf = memoise(clubReader());
  const byName = groupBy(named, ({ name }) => name);
  const seasonsOf = (own: readonly Usage[]): string[] => own.flatMap(({ season }) => season ?? []);
  const isReissued = (ofId: readonly Usage[]): boolean => {
    if (ofId.length < 2) return false;
    const names = [...groupBy(ofId, ({ name }) => name!)].filter(([, own]) => sizeOf(own) >= LEAST_ROWS);
    return names.some(
      ([name, own]) =>
        byName.get(name)!.some(({ id }) => id !== ofId[0]!.id) &&
        names.some(
          ([other, others]) =>
            !overlap(seasonsOf(own), seasonsOf(others)) &&
            ['unrelated', 'conflict'].includes(alignClubs(clubsOf(name)[0]!, clubsOf(other)[0]!).level),
        ),
    );
  };
  return [...groupBy(named, ({ id }) => id).values()].filter(isReissued).length > 1;
}
