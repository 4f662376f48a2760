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

  /** The tables that the records outside `others` were read from. */
  get tables(): RowColumns[] {
    return [...this.#numbers.keys()];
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
    const offsets = new Map<RowColumns, number>();
    const parts: (readonly Cell[])[] = [];
    let count = 1;
    for (const [table, numbers] of this.#numbers) {
      const column = table.fields.get(field);
      if (!column) continue;
      copyCodes(column.codes, count, numbers, codes);
      offsets.set(table, count);
      parts.push(column.texts);
      count += column.texts.length;
    }
    const cells = ([undefined] as Cell[]).concat(...parts);
    for (const number of this.others) codes[number] = codeOf(this.#records[number]!, field, offsets, cells);
    return { codes, cells, isEmpty: cells.length === 1 || codes.every((code) => cells[code] === undefined) };
  }
}

function copyCodes(byRow: Uint32Array, offset: number, numbers: Int32Array, byRecord: Uint32Array): void {
  for (let row = 0; row < numbers.length; row++)
    if (numbers[row]! >= 0) byRecord[numbers[row]!] = offset + byRow[row]!;
}

/** For a record that is no single row. Its cell is added, unless all its rows have one that is there already. */
function codeOf(
  record: ProviderRecord,
  field: string,
  offsets: ReadonlyMap<RowColumns, number>,
  cells: Cell[],
): number {
  if (record instanceof ColumnRecord) {
    const { table, places } = record;
    const codes = table.fields.get(field)?.codes;
    if (!codes) return 0;
    const code = codes[places[0]!]!;
    if (offsets.has(table) && places.every((row) => codes[row] === code)) return offsets.get(table)! + code;
  }
  const values = valuesOf(record, field);
  return values.length === 0 ? 0 : cells.push(values.length === 1 ? values[0] : values) - 1;
}
