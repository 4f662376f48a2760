import type { Repair } from '../../model/source.ts';
import { type Flaw, note } from '../flaw.ts';
import { MAX_PROBLEMS } from '../limits.ts';

/** A value is quoted in a message up to this length. */
const LONGEST_QUOTE = 120;

function quoted(value: string): string {
  return value.length <= LONGEST_QUOTE ? value : `${value.slice(0, LONGEST_QUOTE)}…`;
}

/** Gathers what was repaired and what was wrong in one file. */
export class Log {
  readonly #repairs = new Map<string, Omit<Repair, 'count'> & { count: number }>();
  readonly #flaws: Flaw[] = [];
  #unlisted = 0;

  repair(titles: readonly string[], column: string, line: number, before: string, after: string): void {
    for (const title of titles) {
      const key = `${title}\n${column}`;
      const known = this.#repairs.get(key);
      if (known) known.count++;
      else
        this.#repairs.set(key, {
          title,
          column,
          count: 1,
          example: { line, before: quoted(before), after: quoted(after) },
        });
    }
  }

  flaw(flaw: Flaw): void {
    if (this.#flaws.length >= MAX_PROBLEMS && flaw.lost !== 'file') this.#unlisted++;
    else this.#flaws.push(flaw.value === undefined ? flaw : { ...flaw, value: quoted(flaw.value) });
  }

  get repairs(): Repair[] {
    return [...this.#repairs.values()];
  }

  /** Those about the whole file first, then by line. */
  get flaws(): Flaw[] {
    const flaws = this.#flaws.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
    if (this.#unlisted === 0) return flaws;
    return [
      ...flaws,
      note(`${this.#unlisted} further problems are not listed`, 'Mend these, and read the file again.'),
    ];
  }
}
