import type { Lexicon } from '../../names/lexicon.ts';
import { plainWords } from '../../names/normalise.ts';
import { findSharedAsides, isStandIn, withoutNotes } from '../../names/remarks.ts';
import { inCustomaryLetters } from '../../names/scripts/korean.ts';
import { tidyName } from '../../names/tidy.ts';
import { WordLists } from '../../names/word-lists.ts';
import type { Cell, FieldCells } from './fields.ts';

/** In place of a list: the record has no name; it has several, or an unusual one. */
export const [NO_NAME, OTHER_NAMES] = [-2, -1];

/** "N. N." is a stand-in with no word to tell it by. */
const LONGEST_WORDLESS = 'N. N.'.length;

/**
 * A name field's words by record. Each name is taken apart once, for all the steps that compare it.
 * People's names lose their notes, and a stand-in such as "Trialist" is no name.
 */
export class NameColumn {
  /** By record, its one name's list in the lexicon. */
  readonly lists: Int32Array;
  readonly #lexicon: Lexicon;
  readonly #field: FieldCells;
  readonly #isPerson: boolean;
  /** By code, what is left of the cells that may have held more than names. */
  readonly #cleaned = new Map<number, readonly string[]>();
  readonly #others = new Map<number, readonly number[]>();

  constructor(lexicon: Lexicon, field: FieldCells, isPerson: boolean) {
    this.#lexicon = lexicon;
    this.#field = field;
    this.#isPerson = isPerson;
    const { codes, cells } = field;
    // The texts lie in memory in the order of the files, whereas their words are used in the order of the records.
    const read = new WordLists();
    const byCode = new Int32Array(cells.length);
    const suspects: number[] = [];
    cells.forEach((cell, code) => {
      byCode[code] =
        typeof cell === 'string' ? lexicon.list(cell, isPerson, read) : cell ? OTHER_NAMES : NO_NAME;
      if (isPerson && cell && (byCode[code] === OTHER_NAMES || cell.length <= LONGEST_WORDLESS))
        suspects.push(code);
    });
    this.#clean(suspects);
    for (const [code, [name, ...more]] of this.#cleaned)
      byCode[code] =
        name === undefined ? NO_NAME : more.length > 0 ? OTHER_NAMES : lexicon.list(name, true, read);
    this.lists = new Int32Array(codes.length);
    for (let record = 0; record < codes.length; record++) {
      const list = byCode[codes[record]!]!;
      this.lists[record] = list < 0 ? list : lexicon.lists.copy(read, list);
    }
  }

  /** The list of each of a record's names, the commonest first. */
  of(record: number): readonly number[] {
    const list = this.lists[record]!;
    if (list !== OTHER_NAMES) return list === NO_NAME ? [] : [list];
    if (!this.#others.has(record)) this.#others.set(record, this.textsOf(record).map(this.#listOf));
    return this.#others.get(record)!;
  }

  /** Likewise their texts. */
  textsOf(record: number): readonly string[] {
    const code = this.#field.codes[record]!;
    return this.#cleaned.get(code) ?? textsIn(this.#field.cells[code]);
  }

  readonly #listOf = (name: string): number => {
    const written = this.#isPerson ? inCustomaryLetters(tidyName(name)) : name;
    return this.#lexicon.lists.add(plainWords(written).map(this.#lexicon.word));
  };

  #clean(suspects: readonly number[]): void {
    const { cells } = this.#field;
    const shared = findSharedAsides(
      suspects.flatMap((code) => textsIn(cells[code])),
      () => cells.flatMap(textsIn),
    );
    for (const code of suspects) {
      const names = textsIn(cells[code]).map((name) => withoutNotes(name, shared));
      this.#cleaned.set(
        code,
        [...new Set(names)].filter((name) => name !== '' && !isStandIn(name)),
      );
    }
  }
}

function textsIn(cell: Cell): readonly string[] {
  return typeof cell === 'string' ? [cell] : (cell ?? []);
}

/** A record's list, where the first of these columns has its one name. Else it is below 0. */
export function onlyName(record: number, columns: readonly NameColumn[]): number {
  for (let at = 1; at < columns.length; at++) if (columns[at]!.lists[record] !== NO_NAME) return OTHER_NAMES;
  return columns[0]?.lists[record] ?? NO_NAME;
}
