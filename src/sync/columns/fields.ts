import { ColumnRecord, type ProviderRecord, valuesOf } from '../../model/record.ts';
import type { RowColumns } from '../../model/row.ts';

/** A record's value of a field, or its values where its rows differ. */
export type Cell = string | readonly string[] | undefined;

/** A field by record number. Two codes may stand for equal cells. */
export interface FieldCells {
  readonly codes: Uint32Array;
  readonly cells: readonly Cell[];
  /** Whether no record has a value. */
  readonly isEmpty: boolean;
}

/** Gathers the fields of numbered records from the tables that they were read from, each when it is first needed. */
export class Fields {
  readonly #records: readonly ProviderRecord[];
  /** By table, the number of the record that each row is the only one of, or -1. */
  readonly #numbers = new Map<RowColumns, Int32Array>();
  /** The records that are no single row of a table. */
  readonly others: number[] = [];
  readonly #known = new Map<string, FieldCells>();

  constructor(records: readonly ProviderRecord[]) {
    this.#records = records;
  }

  add(record: ProviderRecord, number: number): void {
    if (record instanceof ColumnRecord && record.place >= 0) {
      const { table } = record;
      let numbers = this.#numbers.get(table);
      if (!numbers) this.#numbers.set(table, (numbers = new Int32Array(table.lines.length).fill(-1)));
      numbers[record.place] = number;
    } else this.others.push(number);
  }

  /** A record's number, where its row tells that without a search. */
  numberOf(ref: object): number | undefined {
    const number = ref instanceof ColumnRecord ? (this.#numbers.get(ref.table)?.[ref.place] ?? -1) : -1;
    return number < 0 ? undefined : number;
  }

  get(field: string): FieldCells {
    let known = this.#known.get(field);
    if (!known) this.#known.set(field, (known = this.#gather(field)));
    return known;
  }

  #gather(field: string): FieldCells {
    const codes = new Uint32Array(this.#records.length);
    const parts: (readonly Cell[])[] = [[undefined]];
    const offsets = new Map<RowColumns, number>();
    let count = 1;
    for (const [table, numbers] of this.#numbers) {
      const column = table.fields.get(field);
      if (!column) continue;
      offsets.set(table, count);
      for (let row = 0; row < numbers.length; row++)
        if (numbers[row]! >= 0) codes[numbers[row]!] = count + column.codes[row]!;
      parts.push(column.texts);
      count += column.texts.length;
    }
    const cells = ([] as Cell[]).concat(...parts);
    for (const number of this.others) {
      const record = this.#records[number]!;
      if (record instanceof ColumnRecord) {
        const { table, places } = record;
        const own = table.fields.get(field)?.codes;
        if (!own) continue;
        if (offsets.has(table) && places.every((row) => own[row] === own[places[0]!])) {
          codes[number] = offsets.get(table)! + own[places[0]!]!;
          continue;
        }
      }
      const values = valuesOf(record, field);
      if (values.length > 0) codes[number] = cells.push(values.length === 1 ? values[0] : values) - 1;
    }
    return { codes, cells, isEmpty: codes.every((code) => cells[code] === undefined) };
  }
}
