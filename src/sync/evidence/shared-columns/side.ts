import { groupPlaces, lazy } from '../../../model/collections.ts';
import { compareText } from '../../../model/order.ts';
import { forEachLine, type ProviderRecord } from '../../../model/record.ts';
import type { SyncContext } from '../../comparison.ts';
import { runTogether } from '../../../names/tables.ts';
import { areIdsInSequence, asIds, countsRows, isWrittenAsId } from './ids.ts';
import { type RawColumn, rawColumnsOf } from './raw-columns.ts';
import { read, type Reading, readingsOf } from './readings.ts';
import type { Values } from './values.ts';

/** A reading of a column, for some of a provider's records. */
export interface ReadColumn {
  readonly reading: Reading;
  readonly values: Values;
  /** It is written as ids are, and is unique among these records. */
  readonly isId: boolean;
}

function readColumn(reading: Reading, values: Values, mayBeId: boolean): ReadColumn {
  const ids = mayBeId ? asIds(values) : undefined;
  return { reading, values: ids ?? values, isId: ids !== undefined };
}

function firstFileOf(record: ProviderRecord): string | undefined {
  const files: string[] = [];
  forEachLine(record, (file) => files.push(file));
  return files.sort(compareText)[0];
}

/** One provider's records and their columns. A column is read in full only once a sample has shown its worth. */
export class Side {
  readonly name: string;
  /** The number of its first record. */
  readonly start: number;
  readonly records: readonly ProviderRecord[];
  readonly columns: readonly RawColumn[];
  readonly hasIdsInSequence: () => boolean;
  readonly #context: SyncContext;

  constructor(context: SyncContext, provider: number) {
    const { table, schema } = context;
    this.#context = context;
    this.name = table.providers[provider]!;
    this.start = table.starts[provider]!;
    this.records = table.records.slice(this.start, this.start + table.sizes[provider]!);
    this.columns = rawColumnsOf(table, provider, schema.type);
    const ids = lazy(() => ({ inSequence: areIdsInSequence(this.records) }));
    this.hasIdsInSequence = () => ids().inSequence;
  }

  /** Every reading of some columns, for the records of a sample. */
  sampled(columns: readonly RawColumn[], records: readonly ProviderRecord[]): ReadColumn[] {
    return columns
      .flatMap((column) => readingsOf(column, records))
      .map((reading) => {
        const values = read(reading, records);
        return readColumn(reading, values, isWrittenAsId(reading, values, records));
      });
  }

  /** For all the provider's records. */
  inFull({ reading }: ReadColumn, mayBeId: boolean): ReadColumn {
    return readColumn(reading, read(reading, this.records), mayBeId);
  }

  countsRows({ values }: ReadColumn): boolean {
    return countsRows(values, this.#groupings);
  }

  /** The records' places by team and by file, where there are several of those. */
  readonly #groupings = lazy(() => {
    const { table, schema, teams } = this.#context;
    const teamsOf = teams
      .named(table, schema.teamRoles?.[0])
      .slice(this.start, this.start + this.records.length);
    return [groupPlaces(teamsOf, ([team]) => team), groupPlaces(this.records, firstFileOf)]
      .filter(({ size }) => size > 1)
      .map((groups) => [...groups.values()]);
  });

  /** Whether a header of another provider's says that it holds this one's ids, as `fpl_id` does. */
  isNamedBy({ header, isOwnId }: RawColumn): boolean {
    const name = runTogether(this.name);
    return !isOwnId && name.length > 1 && runTogether(header).includes(name);
  }
}
