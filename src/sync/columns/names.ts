import type { Lexicon } from '../../names/lexicon.ts';
import { plainWords } from '../../names/normalise.ts';
import { tidyName } from '../../names/tidy.ts';
import type { FieldCells } from './fields.ts';

/** In place of a list: the record has no name; it has several, or an unusual one. */
export const [NO_NAME, OTHER_NAMES] = [-2, -1];

/** A name field's words by record. Each name is taken apart once, for all the steps that compare it. */
export class NameColumn {
  /** By record, its one name's list in the lexicon. */
  readonly lists: Int32Array;
  readonly #others = new Map<number, readonly number[]>();
  readonly #listsOf: (record: number) => number[];

  constructor(lexicon: Lexicon, { codes, cells }: FieldCells, isPerson: boolean) {
    // In the order of the files, in which the texts lie in memory.
    const byCode = new Int32Array(cells.length);
    cells.forEach((cell, code) => {
      byCode[code] = typeof cell === 'string' ? lexicon.list(cell, isPerson) : cell ? OTHER_NAMES : NO_NAME;
    });
    this.lists = new Int32Array(codes.length);
    for (let record = 0; record < codes.length; record++) this.lists[record] = byCode[codes[record]!]!;
    this.#listsOf = (record) =>
      [cells[codes[record]!] ?? []]
        .flat()
        .map((name) => lexicon.lists.add(plainWords(isPerson ? tidyName(name) : name).map(lexicon.word)));
  }

  has(record: number): boolean {
    return this.lists[record] !== NO_NAME;
  }

  /** The list of each of a record's names, the commonest first. */
  of(record: number): readonly number[] {
    const list = this.lists[record]!;
    if (list !== OTHER_NAMES) return list === NO_NAME ? [] : [list];
    if (!this.#others.has(record)) this.#others.set(record, this.#listsOf(record));
    return this.#others.get(record)!;
  }
}
