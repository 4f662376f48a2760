import type { Lexicon } from '../../names/lexicon.ts';
import { plainWords } from '../../names/normalise.ts';
import { tidyName } from '../../names/tidy.ts';
import { WordLists } from '../../names/word-lists.ts';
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
    // The texts lie in memory in the order of the files, whereas their words are used in the order of the records.
    const read = new WordLists();
    const byCode = new Int32Array(cells.length);
    cells.forEach((cell, code) => {
      byCode[code] =
        typeof cell === 'string' ? lexicon.list(cell, isPerson, read) : cell ? OTHER_NAMES : NO_NAME;
    });
    this.lists = new Int32Array(codes.length);
    for (let record = 0; record < codes.length; record++) {
      const list = byCode[codes[record]!]!;
      this.lists[record] = list < 0 ? list : lexicon.lists.copy(read, list);
    }
    this.#listsOf = (record) =>
      [cells[codes[record]!] ?? []]
        .flat()
        .map((name) => lexicon.lists.add(plainWords(isPerson ? tidyName(name) : name).map(lexicon.word)));
  }

  /** The list of each of a record's names, the commonest first. */
  of(record: number): readonly number[] {
    const list = this.lists[record]!;
    if (list !== OTHER_NAMES) return list === NO_NAME ? [] : [list];
    if (!this.#others.has(record)) this.#others.set(record, this.#listsOf(record));
    return this.#others.get(record)!;
  }
}

/** A record's list, where the first of these columns has its one name. Else it is below 0. */
export function onlyName(record: number, columns: readonly NameColumn[]): number {
  for (let at = 1; at < columns.length; at++) if (columns[at]!.lists[record] !== NO_NAME) return OTHER_NAMES;
  return columns[0]?.lists[record] ?? NO_NAME;
}
