import { increment, range } from '../../../model/collections.ts';
import { isNaming } from '../../../names/align-clubs.ts';
import type { ClubWord } from '../../../names/club.ts';
import type { Teams } from '../../columns/teams.ts';

/** A provider that adds a known town to this many of another's names adds unknown towns too. */
const HABIT = 3;

const textOf = (words: readonly ClubWord[]): string => words.map(({ spelling }) => spelling).join(' ');

/**
 * Gives a test of whether one name is the other with a further word that may mark another side of the club.
 * No table can hold every language's words for that, so any word may be one that is not known as something else.
 */
export function unknownMarkers(teams: Teams): (a: number, b: number) => boolean {
  const { size, providers, providerOf } = teams.table;
  const names = range(size).map((team) => {
    const [club] = teams.clubsOf(team);
    return club?.words.filter((word) => isNaming(word) && word !== club.region) ?? [];
  });
  const firstWords = new Set(names.map((words) => words[0]));
  const isTown = (word: ClubWord): boolean => word.places.length > 0 || firstWords.has(word);
  const known = providers.map(() => new Set<string>());
  names.forEach((words, team) => known[providerOf[team]!]!.add(textOf(words)));

  /** By the providers of the longer and the shorter name. */
  const townsAdded = new Map<number, number>();
  names.forEach((words, team) => {
    if (words.length < 2 || words.at(-1)!.kind !== 'core' || !isTown(words.at(-1)!)) return;
    const stem = textOf(words.slice(0, -1));
    known.forEach((texts, other) => {
      if (texts.has(stem)) increment(townsAdded, providerOf[team]! * providers.length + other);
    });
  });

  const isMarked = (longer: number, shorter: number): boolean => {
    const [long, short] = [names[longer]!, names[shorter]!];
    if (short.length === 0 || long.length !== short.length + 1) return false;
    if (long.at(-1)!.kind !== 'core' || isTown(long.at(-1)!)) return false;
    if ((townsAdded.get(providerOf[longer]! * providers.length + providerOf[shorter]!) ?? 0) >= HABIT)
      return false;
    return textOf(long.slice(0, -1)) === textOf(short) && !teams.areNamesakes(longer, shorter);
  };
  return (a, b) => isMarked(a, b) || isMarked(b, a);
}
