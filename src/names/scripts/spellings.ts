import { linesOf } from '../../knowledge/lines.ts';

/** The ways to write a letter, syllable or sound in Latin letters. */
export interface Spellings {
  readonly usual: readonly string[];
  readonly rare: readonly string[];
}

/** A table's lines, each as what is spelt and its spellings. */
export function readSpellings(table: string): [string, Spellings][] {
  const listed = (text?: string): string[] => text?.split(' ').map((one) => (one === '-' ? '' : one)) ?? [];
  return linesOf(table).map(([spelt, usual, rare]) => [spelt!, { usual: listed(usual), rare: listed(rare) }]);
}
