import { Dictionary } from './dictionary.ts';
import { grown } from './int-list.ts';

/** One text or none for each row, kept as a code for each row and a text for each code. */
export interface TextColumn {
  readonly codes: Uint32Array;
  /** Two codes may stand for equal texts. */
  readonly texts: readonly (string | undefined)[];
}

export function textAt(column: TextColumn | undefined, row: number): string | undefined {
  return column?.texts[column.codes[row]!];
}

/** A column with this many texts, on few more rows, holds ids or names. Looking for repeats in it does not pay. */
const MOSTLY_DISTINCT = { texts: 30_000, share: 0.8 };

/** A column that grows a row at a time, and keeps a repeated text once. Code 0 is the empty text. */
export class GrowingColumn implements TextColumn {
  codes = new Uint32Array(0);
  readonly texts = [''];
  #known: Dictionary | undefined = new Dictionary();

  set(row: number, text: string): void {
    if (row >= this.codes.length) this.codes = grown(this.codes, row + 1);
    if (text === '') return;
    let code = this.#known?.codeOf(text) ?? this.texts.length;
    if (code === this.texts.length || this.texts[code] !== text) {
      // The dictionary's codes part ways with these where two texts have one hash.
      const isDistinct = code === MOSTLY_DISTINCT.texts && code > row * MOSTLY_DISTINCT.share;
      if (isDistinct || code < this.texts.length) this.#known = undefined;
      code = this.texts.push(text) - 1;
    }
    this.codes[row] = code;
  }
}
