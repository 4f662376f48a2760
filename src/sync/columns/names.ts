import { memoise } from '../../model/collections.ts';
import { Lexicon, type Word, WordLists } from '../../names/lexicon.ts';
import { plainWords } from '../../names/normalise.ts';
import { tidyName } from '../../names/tidy.ts';
import type { FieldCells, Fields } from './fields.ts';

/** Brackets and quotation marks may hold a second name, and other scripts are not read a word at a time. */
const UNUSUAL = /[^ -\u024f]|[("]/;

/** A name field's words by record. Each name is taken apart once, for all the steps that compare it. */
export class NameColumn {
  /** By record, its one name's place in `Names.lists`. It is -1 where it has none, several, or an unusual one. */
  readonly lists: Int32Array;
  readonly #names: Names;
  readonly #valuesOf: (record: number) => readonly string[];

  constructor(names: Names, { codes, cells }: FieldCells, isPerson: boolean) {
    const tidy = (name: string) => (isPerson ? tidyName(name) : name);
    this.#names = names;
    this.#valuesOf = (record) => {
      const cell = cells[codes[record]!] ?? [];
      return typeof cell === 'string' ? [tidy(cell)] : cell.map(tidy);
    };
    this.lists = new Int32Array(codes.length).fill(-1);
    for (let record = 0; record < codes.length; record++) {
      const cell = cells[codes[record]!];
      if (typeof cell === 'string' && !UNUSUAL.test(cell))
        this.lists[record] = names.lists.add(names.lexicon.wordsOf(tidy(cell)));
    }
  }

  /** The words of a record's commonest name. */
  first(record: number): Word[] {
    const list = this.lists[record]!;
    return list >= 0 ? this.#names.lists.get(list) : (this.of(record)[0] ?? []);
  }

  /** The words of each of a record's names. */
  of(record: number): Word[][] {
    const { lexicon, lists } = this.#names;
    const list = this.lists[record]!;
    if (list >= 0) return [lists.get(list)];
    return this.#valuesOf(record).map((name) => plainWords(name).map(lexicon.word));
  }
}

/** The words of one table's names. */
export class Names {
  readonly lexicon = new Lexicon();
  readonly lists = new WordLists();
  /** People's names are turned to have the given name first. */
  readonly ofPeople: (field: string) => NameColumn;
  readonly asWritten: (field: string) => NameColumn;

  constructor(fields: Fields) {
    this.ofPeople = memoise((field: string) => new NameColumn(this, fields.get(field), true));
    this.asWritten = memoise((field: string) => new NameColumn(this, fields.get(field), false));
  }

  /** Of a type whose `personFields` hold people's names. */
  column(field: string, personFields: readonly string[] = []): NameColumn {
    return personFields.includes(field) ? this.ofPeople(field) : this.asWritten(field);
  }
}
