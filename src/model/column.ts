import { grown } from './collections.ts';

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
  #known: Map<string, number> | undefined = new Map();

  set(row: number, text: string): void {
    if (row >= this.codes.length) this.codes = grown(this.codes, row + 1);
    if (text === '') return;
    let code = this.#known?.get(text);
    if (code === undefined) {
      code = this.texts.push(text) - 1;
      this.#known?.set(text, code);
      if (code === MOSTLY_DISTINCT.texts && code > row * MOSTLY_DISTINCT.share) this.#known = undefined;
    }
    this.codes[row] = code;
  }
}
