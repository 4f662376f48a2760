// Any column that two providers share is evidence. `discover.ts` finds them, and `comparisons.ts` weighs pairs on them.
import { addTo, increment, memoise, overlap } from '../../../model/collections.ts';
import type { EvidenceColumn } from '../../../model/evidence-column.ts';
import type { Layer } from '../../../model/layer.ts';
import type { RecordPair, RecordPairs } from '../../columns/record-pairs.ts';
import type { RecordTable } from '../../columns/record-table.ts';
import type { Evidence, SyncContext } from '../../comparison.ts';
import type { ObjectType } from '../../object-type.ts';
import { compareAgreeing, compareDiffering, compareOutsideIds, type Counted } from './comparisons.ts';
import { discover } from './discover.ts';
import { areIdsFree, isAlwaysFree } from './fields.ts';
import { originsOf } from './raw-columns.ts';
import { SAMPLE_SIZE, sampleOf } from './sample.ts';
import type { SharedColumn } from './shared-column.ts';
import { Side } from './side.ts';
import { Statistics } from './statistics.ts';

/** Whether some id is found at two providers, going by a sample of each one's. */
function haveIdsInCommon(table: RecordTable): boolean {
  return table.providers.some((_, own) => {
    const [start, size] = [table.starts[own]!, table.sizes[own]!];
    const others = table.providers.filter((_, other) => other !== own);
    for (let at = 0; at < size; at += Math.ceil(size / SAMPLE_SIZE)) {
      const { id } = table.records[start + at]!;
      if (others.some((provider) => table.numberOf({ provider, id }) !== undefined)) return true;
    }
    return false;
  });
}

/** The columns that each two providers of one type share. */
export class SharedColumns {
  /** It rises whenever the columns that count have changed. */
  revision = 0;
  readonly #type: ObjectType;
  readonly #context: SyncContext;
  /** By pair of providers: the columns, those of them that are switched on, and the sure links that there were. */
  readonly #found = new Map<number, readonly SharedColumn[]>();
  readonly #counted = new Map<number, Counted>();
  readonly #links = new Map<number, number>();
  readonly #side = memoise((provider: number) => new Side(this.#context, provider));

  constructor(type: ObjectType, context: SyncContext) {
    this.#type = type;
    this.#context = context;
  }

  /** The type with this evidence, and with a last layer for the pairs that only an outside id finds. */
  addedTo(type: ObjectType): ObjectType {
    const layer: Layer = {
      number: Math.max(0, ...type.layers.map(({ number }) => number)) + 1,
      title: 'The same outside id',
      levels: { 'outside-id': ['equal', 'mixed'] },
    };
    const evidence = this.#mayHaveAny() ? this.#evidence() : [];
    return { ...type, layers: [...type.layers, layer], evidence: [...type.evidence, ...evidence] };
  }

  /** For each two providers. Those that are switched off are found all the same, so that no other takes their place. */
  list(): EvidenceColumn[] {
    return [...this.#found]
      .sort(([x], [y]) => x - y)
      .flatMap(([, columns]) => columns)
      .map((column) => ({
        label: column.label,
        kind: column.isOutsideId ? 'outside-id' : 'shared',
        names: column.names,
        on: this.#isOn(column),
        pairings: [column.pairing],
      }));
  }

  #isOn({ names }: SharedColumn): boolean {
    return !overlap(this.#context.ignored, names);
  }

  #mayHaveAny(): boolean {
    const { table, schema } = this.#context;
    if (table.providers.length < 2) return false;
    const origins = originsOf(table, schema.type);
    const isFree = (field: string | null | undefined): boolean =>
      field !== null && isAlwaysFree(this.#type, field);
    if (origins.some(({ fields }) => fields?.some(isFree))) return true;
    return origins.length > 0 && areIdsFree(this.#type) && haveIdsInCommon(table);
  }

  #evidence(): Evidence[] {
    const counted = this.#counted;
    return [
      {
        id: 'outside-id',
        label: 'Outside id',
        identifies: true,
        prepare: ({ table }) => ({
          ...compareOutsideIds(table, counted),
          learn: ({ sure }) => this.#learn(sure),
        }),
      },
      {
        id: 'agreeing-columns',
        label: 'Columns that agree',
        identifies: true,
        prepare: ({ table }) => compareAgreeing(table, counted),
      },
      {
        id: 'differing-columns',
        label: 'Columns that differ',
        prepare: ({ table }) => compareDiffering(table, counted),
      },
    ];
  }

  /**
   * Looks again only where a sample that was not full has doubled. That saves time, and keeps the columns from
   * being judged by the very links that they have made or stopped.
   */
  #learn(sure: RecordPairs): void {
    const { table } = this.#context;
    const counts = new Map<number, number>();
    sure.forEach((a, b) => increment(counts, table.providerPair(a, b)));
    for (const [providers, count] of counts) {
      const before = this.#links.get(providers) ?? 0;
      if (before >= SAMPLE_SIZE || count < 2 * before) counts.delete(providers);
    }
    if (counts.size === 0) return;
    const links = new Map<number, RecordPair[]>();
    sure.forEach((a, b) => {
      if (counts.has(table.providerPair(a, b))) addTo(links, table.providerPair(a, b), { a, b });
    });
    for (const [providers, own] of links) this.#discover(providers, own);
  }

  #discover(key: number, links: readonly RecordPair[]): void {
    const { providerOf } = this.#context.table;
    const providers = [providerOf[links[0]!.a]!, providerOf[links[0]!.b]!] as const;
    const sides = [this.#side(providers[0]), this.#side(providers[1])] as const;
    const found = discover(this.#type, this.#context, sides, sampleOf(links));
    this.#links.set(key, links.length);
    this.#found.set(key, found);
    const on = found.filter((column) => this.#isOn(column));
    if (this.#counted.delete(key) || on.length > 0) this.revision++;
    if (on.length === 0) return;
    const others = on.filter(({ isOutsideId }) => !isOutsideId);
    const ids = on.filter(({ isOutsideId }) => isOutsideId);
    this.#counted.set(key, { providers, ids, statistics: new Statistics(others, sides) });
  }
}
