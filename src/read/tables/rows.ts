import { GrowingColumn } from '../../model/column.ts';

/** A table's cells, kept by column. A row that is too short has empty cells at its end. */
export class Rows {
  readonly columns: GrowingColumn[];
  length = 0;

  constructor(width: number, rows: Iterable<readonly string[]> = []) {
    this.columns = Array.from({ length: width }, () => new GrowingColumn());
    for (const row of rows) this.push(row);
  }

  /** Gives the number of rows. */
  push(row: readonly string[]): number {
    const { columns, length } = this;
    for (let index = 0; index < columns.length; index++) columns[index]!.set(length, row[index] ?? '');
    return ++this.length;
  }

  addColumn(cells: readonly string[]): void {
    const column = new GrowingColumn();
    cells.forEach((cell, row) => column.set(row, cell));
    this.columns.push(column);
  }

  cell(row: number, index: number): string {
    const column = this.columns[index];
    return column?.texts[column.codes[row] ?? 0] ?? '';
  }

  at(row: number): string[] {
    return this.columns.map((_, index) => this.cell(row, index));
  }

  /** A column's cells, from the top. */
  column(index: number, most = Infinity): string[] {
    return Array.from({ length: Math.min(this.length, most) }, (_, row) => this.cell(row, index));
  }

  /** A column's cells in the order in which they first appear, without most repeats. */
  texts(index: number): readonly string[] {
    return this.columns[index]?.texts ?? [];
  }
}
