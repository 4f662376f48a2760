import type { Changes } from '../log/entries.ts';

/** Enough to see what kind of change it was, and few enough to keep in the log for ever. */
const MOST_EXAMPLES = 20;

export interface OpenTally {
  count: number;
  readonly examples: string[];
}

type Tallies = Record<Exclude<keyof Changes, 'type'>, OpenTally>;

export function emptyTallies(): Tallies {
  const empty = () => ({ count: 0, examples: [] });
  return {
    added: empty(),
    gone: empty(),
    altered: empty(),
    newIds: empty(),
    linksGained: empty(),
    linksLost: empty(),
    newQuestions: empty(),
  };
}

export function isFull({ count }: OpenTally): boolean {
  return count >= MOST_EXAMPLES;
}

export function note(tally: OpenTally, describe: () => string): void {
  if (tally.count++ < MOST_EXAMPLES) tally.examples.push(describe());
}

/** Undefined where nothing changed. */
export function withoutEmpty(type: string, tallies: Tallies): Changes | undefined {
  return Object.values(tallies).some(({ count }) => count > 0) ? { type, ...tallies } : undefined;
}
