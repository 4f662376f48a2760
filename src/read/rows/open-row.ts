import { textAt, type TextColumn } from '../../model/column.ts';
import { type Values, valuesAt } from '../../model/row.ts';

interface OwnColumn extends TextColumn {
  readonly texts: (string | undefined)[];
}

/** One row of a table's fields and their parts, while its values are put together. It moves down the columns. */
export class OpenRow {
  at = 0;
  readonly columns: Map<string, TextColumn>;
  readonly #length: number;
  /** The columns that are no field of a record, such as its id and the parts. */
  readonly #others: ReadonlySet<string>;
  /** A column shares its codes with the table's cells, so it is copied before it is written to. */
  readonly #copied = new Map<string, OwnColumn>();

  constructor(columns: Iterable<readonly [string, TextColumn]>, length: number, others: ReadonlySet<string>) {
    this.columns = new Map(columns);
    this.#length = length;
    this.#others = others;
  }

  /** The values of the rows read so far, by field. */
  fields(): Map<string, TextColumn> {
    return new Map([...this.columns].filter(([name]) => !this.#others.has(name)));
  }

  values(): Values {
    return valuesAt(this.columns, this.at, this.#others);
  }

  get(field: string): string | undefined {
    return textAt(this.columns.get(field), this.at);
  }

  set(field: string, value: string): void {
    let column = this.#copied.get(field);
    if (!column) {
      const { codes = new Uint32Array(this.#length), texts = [undefined] } = this.columns.get(field) ?? {};
      column = { codes: codes.slice(), texts: texts.slice() };
      this.#copied.set(field, column);
      this.columns.set(field, column);
    }
    column.codes[this.at] = column.texts.push(value) - 1;
  }

  /** Gives a field a value, unless it has one. */
  fill(field: string, value: string | undefined): void {
    if (value && this.get(field) === undefined) this.set(field, value);
  }
}
