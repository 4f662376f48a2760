import { Dictionary } from '../../model/dictionary.ts';

/** One provider's rows, by their places in the table. An id is given by its place in `ids`. */
export class RowsById {
  readonly ids: string[] = [];
  /** By id, its row or rows. An id that has been dropped has none. */
  readonly rows: (number | number[] | undefined)[] = [];
  /** The ids with several rows, in the order in which they got the second. */
  readonly repeated: number[] = [];
  readonly withoutId: number[] = [];
  readonly #known: Dictionary;

  constructor(expected?: number) {
    this.#known = new Dictionary(expected);
  }

  add(id: string, row: number, key = id): void {
    const at = this.#known.codeOf(key) - 1;
    const known = this.rows[at];
    if (at === this.ids.length) {
      this.ids.push(id);
      this.rows.push(row);
    } else if (known === undefined || this.ids[at] !== id) this.add(id, row, `${key}\0`);
    else if (typeof known === 'object') known.push(row);
    else {
      this.rows[at] = [known, row];
      this.repeated.push(at);
    }
  }
}
