import { groupBy } from '../../model/collections.ts';
import { wordsOf } from '../columns/header-key.ts';
import { listedType } from '../columns/words.ts';

/** File names that say what a file holds and not whose it is. */
const COMMON_WORDS = new Set('data export all list raw table sheet stats'.split(' '));

export function partsOf(path: string): { folder: string; base: string } {
  const [name = '', folder = ''] = path.split(/[/\\]/).reverse();
  return {
    folder: folder.replace(/\.zip$/i, ''),
    base: name.replace(/(?<=.)(\.[a-z][a-z\d]{0,7})?(\.gz)?$/i, ''),
  };
}

/**
 * The provider of each file that names none itself: the file's name without its extension. But `opta/players.csv`
 * and `wyscout/players.csv` are named by their folders, lest two providers' ids be taken for one's.
 * Folders with a digit in their name are seasons or rounds of one provider.
 */
export function providerNames(paths: readonly string[]): Map<string, string> {
  const files = paths.map((path) => ({ path, ...partsOf(path) }));
  const names = new Map<string, string>();
  for (const [base, namesakes] of groupBy(files, (file) => file.base)) {
    const isShared =
      new Set(namesakes.map(({ folder }) => folder)).size > 1 &&
      wordsOf(base).every((word) => listedType(word) ?? COMMON_WORDS.has(word));
    for (const { path, folder } of namesakes)
      names.set(path, isShared && /^\D+$/.test(folder) ? folder : base);
  }
  return names;
}
