import { groupBy, groupPlaces, memoise } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import type { ProviderRecord, RecordRef } from '../../model/record.ts';
import { Lexicon } from '../../names/lexicon.ts';
import { ValueColumn } from './column.ts';
import { type CalendarDate, parseDate } from './dates.ts';
import { type Cell, Fields } from './fields.ts';
import { NameColumn } from './names.ts';

const NONE: readonly never[] = [];

/**
 * The records of one type, numbered by provider. The engine works on these numbers, and they follow
 * from the records' content alone, which is why the order of rows and files cannot change a result.
 */
export class RecordTable {
  readonly records: readonly ProviderRecord[];
  readonly providers: readonly string[];
  /** By record number, the provider's place in `providers`. */
  readonly providerOf: Uint16Array;
  /** By provider, how many records it has, and the number of its first. */
  readonly sizes: readonly number[];
  readonly starts: readonly number[];
  /** The record numbers in order of provider and id. */
  readonly byId: Int32Array;
  readonly fields: Fields;
  readonly lexicon = new Lexicon();

  /** Records that share a `neighbourhood`, such as a team, are numbered together, so that they are close in memory. */
  constructor(
    records: readonly ProviderRecord[],
    neighbourhood: (record: ProviderRecord) => unknown = () => undefined,
  ) {
    const byProvider = groupBy(records, (record) => record.provider);
    this.providers = [...byProvider.keys()].sort(compareText);
    this.sizes = this.providers.map((name) => byProvider.get(name)!.length);
    this.starts = this.sizes.map((_, provider) =>
      this.sizes.slice(0, provider).reduce((sum, size) => sum + size, 0),
    );
    this.providerOf = new Uint16Array(records.length);
    this.byId = new Int32Array(records.length);
    const numbered = (this.records = new Array<ProviderRecord>(records.length));
    this.fields = new Fields(numbered);
    this.providers.forEach((name, provider) => {
      const start = this.starts[provider]!;
      const own = byProvider.get(name)!.sort((a, b) => compareText(a.id, b.id));
      let number = start;
      for (const places of groupPlaces(own, neighbourhood).values()) {
        for (const place of places) this.byId[start + place] = number++;
      }
      own.forEach((record, place) => {
        numbered[this.byId[start + place]!] = record;
        this.fields.add(record, this.byId[start + place]!);
      });
      this.providerOf.fill(provider, start, number);
    });
  }

  get size(): number {
    return this.records.length;
  }

  numberOf(ref: RecordRef): number | undefined {
    const known = this.fields.numberOf(ref);
    if (known !== undefined && this.records[known] === ref) return known;
    const { provider, id } = ref;
    const place = this.providers.indexOf(provider);
    if (place < 0) return undefined;
    let low = this.starts[place]!;
    let high = low + this.sizes[place]! - 1;
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const number = this.byId[middle]!;
      const other = this.records[number]!.id;
      if (other === id) return number;
      if (other < id) low = middle + 1;
      else high = middle - 1;
    }
    return undefined;
  }

  /** One number for two records, whichever way round. */
  pairKey(a: number, b: number): number {
    return a < b ? a * this.size + b : b * this.size + a;
  }

  /** One number for the providers of two records, whichever way round. */
  providerPair(a: number, b: number): number {
    return this.providerOf[Math.min(a, b)]! * this.providers.length + this.providerOf[Math.max(a, b)]!;
  }

  /** How many numbers `facing` has. */
  get sides(): number {
    return this.size * Math.max(0, this.providers.length - 1);
  }

  /** One number for a record as seen from another provider, of which `other` is a record. */
  facing(record: number, other: number): number {
    const others = this.providers.length - 1;
    return others === 1 ? record : record * others + this.providerOf[other]! - Number(other > record);
  }

  /** In bits, what it takes to single out one record of the larger of two records' providers. */
  singling(a: number, b: number): number {
    return Math.log2(Math.max(this.sizes[this.providerOf[a]!]!, this.sizes[this.providerOf[b]!]!));
  }

  /** Whether any record has a value for a field. */
  has(field: string): boolean {
    return !this.fields.get(field).isEmpty;
  }

  cell(field: string, record: number): Cell {
    const { codes, cells } = this.fields.get(field);
    return cells[codes[record]!];
  }

  /** A record's distinct values of a field, commonest first. */
  values(field: string, record: number): readonly string[] {
    const cell = this.cell(field, record);
    return typeof cell === 'string' ? [cell] : (cell ?? NONE);
  }

  /** A field's names as words. People's are turned to have the given name first. */
  names(field: string, isPerson = false): NameColumn {
    return this.#names(isPerson)(field);
  }

  readonly #names = memoise((isPerson: boolean) =>
    memoise((field: string) => new NameColumn(this.lexicon, this.fields.get(field), isPerson)),
  );

  /** By record number, a field's dates. Providers share the object for a day. */
  readonly dates = memoise((field: string) => {
    const known = new Map<string, CalendarDate | undefined>();
    return this.column(field, (text) => known.get(text) ?? known.set(text, parseDate(text)).get(text));
  });

  /** A field's values. `parse` runs once for each provider and value. */
  column<T>(field: string, parse: (value: string, provider: number) => T | undefined): ValueColumn<T> {
    const { codes: written, cells } = this.fields.get(field);
    const codes = new Uint32Array(this.size);
    const lists: (readonly T[])[] = [NONE];
    this.starts.forEach((start, provider) => {
      const codeOfValue = memoise((value: string) => {
        const parsed = parse(value, provider);
        return parsed === undefined ? 0 : lists.push([parsed]) - 1;
      });
      const codeOf = (cell: Cell): number =>
        typeof cell === 'string'
          ? codeOfValue(cell)
          : cell
            ? lists.push(cell.flatMap((value) => lists[codeOfValue(value)]!)) - 1
            : 0;
      const known = new Int32Array(cells.length).fill(-1);
      for (let record = start; record < start + this.sizes[provider]!; record++) {
        const code = written[record]!;
        if (known[code]! < 0) known[code] = codeOf(cells[code]);
        codes[record] = known[code]!;
      }
    });
    return new ValueColumn(codes, lists);
  }
}
