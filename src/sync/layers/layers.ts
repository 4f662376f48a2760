import { memoise, overlap } from '../../model/collections.ts';
import type { Layer, LayerChange, NameMethod, NameScores, Rule } from '../../model/layer.ts';
import { daysApartSwapped } from '../columns/dates.ts';
import { NameMethods } from './methods.ts';
import type { ObjectType } from '../object-type.ts';
import type { Pair, Scales } from '../scales.ts';
import type { Table } from '../columns/table.ts';

type Test = (pair: Pair) => boolean;

function passesAll(tests: readonly Test[], pair: Pair): boolean {
  for (const test of tests) if (!test(pair)) return false;
  return true;
}

function applyChange(layer: Layer, { tests, days }: LayerChange = {}): Layer {
  const { names, date } = layer;
  return {
    ...layer,
    ...(names && tests && { names: { ...names, tests } }),
    ...(date && days !== undefined && { date: { ...date, days } }),
  };
}

/** A type's layers, with the analyst's changes, as tests on pairs. */
export class Layers {
  readonly #scales: Scales;
  readonly #methods: NameMethods;
  readonly #nameFields: readonly string[];
  readonly #texts: (field: string) => (readonly string[])[];
  readonly #table: Table;
  readonly #context: Test[];
  /** Each way to pass a layer. */
  readonly #ways: { number: number; tests: Test[] }[];

  constructor(
    type: ObjectType,
    table: Table,
    scales: Scales,
    changes: Readonly<Record<number, LayerChange>>,
    requireContext: boolean,
  ) {
    this.#table = table;
    this.#scales = scales;
    this.#nameFields = [...new Set(type.layers.flatMap((layer) => layer.names?.fields ?? []))];
    this.#methods = new NameMethods(table, this.#nameFields, type.personNameFields ?? []);
    this.#texts = memoise((field: string) => table.column(field, (value) => value));

    this.#context = (requireContext ? (type.contextFields ?? []) : []).map((field) =>
      this.#noDisagreement(field),
    );
    this.#ways = type.layers
      .filter((layer) => !changes[layer.number]?.off)
      .map((layer) => applyChange(layer, changes[layer.number]))
      .flatMap((layer) =>
        (layer.or ? [layer, layer.or] : [layer]).map((rule) => ({
          number: layer.number,
          tests: this.#tests(rule, type),
        })),
      );
  }

  /** The number of the first layer that a pair passes. */
  first(pair: Pair): number | undefined {
    if (!passesAll(this.#context, pair)) return undefined;
    for (const { number, tests } of this.#ways) if (passesAll(tests, pair)) return number;
    return undefined;
  }

  /** Whether it passes any. The last layers are the loosest and the cheapest, so they are tried first. */
  admits(pair: Pair): boolean {
    if (!passesAll(this.#context, pair)) return false;
    for (let at = this.#ways.length - 1; at >= 0; at--)
      if (passesAll(this.#ways[at]!.tests, pair)) return true;
    return false;
  }

  scores({ a, b }: Pair): NameScores | undefined {
    const best = (method: NameMethod): number | undefined =>
      this.#methods.best(method, this.#nameFields, a, b);
    const cosine = best('cosine');
    return cosine === undefined ? undefined : { cosine, fuzzy: best('fuzzy')!, naive: best('naive')! };
  }

  /** Cheapest first. */
  #tests({ equal = [], levels = {}, date, names }: Rule, type: ObjectType): Test[] {
    const placeOf = (id: string): number => this.#scales.evidence.findIndex((evidence) => evidence.id === id);
    const tests: Test[] = [];
    for (const id of equal) {
      const at = placeOf(id);
      if (type.evidence.some((evidence) => evidence.id === id)) {
        tests.push(({ findings }) => at >= 0 && findings[at]?.relation === 'equal');
      } else {
        const values = this.#texts(id);
        tests.push(({ a, b }) => overlap(values[a]!, values[b]!));
      }
    }
    for (const [id, allowed] of Object.entries(levels)) {
      const at = placeOf(id);
      tests.push(({ findings }) => at >= 0 && allowed.includes(findings[at]?.level ?? ''));
    }
    if (date) tests.push(this.#datesAgree(date));
    if (names) {
      tests.push(({ a, b }) =>
        names.tests.some(
          ({ method, threshold }) => (this.#methods.best(method, names.fields, a, b) ?? -1) >= threshold,
        ),
      );
    }
    return tests;
  }

  #datesAgree({ field, days, swap }: NonNullable<Rule['date']>): Test {
    const dates = this.#table.dates(field);
    return ({ a, b }) =>
      dates[a]!.some((first) =>
        dates[b]!.some(
          (second) =>
            first.month > 0 &&
            second.month > 0 &&
            (Math.abs(first.serial - second.serial) <= days ||
              (swap && daysApartSwapped(first, second) <= days)),
        ),
      );
  }

  /** A missing value is missing for that row alone, and bars nothing. */
  #noDisagreement(field: string): Test {
    const values = this.#texts(field);
    return ({ a, b }) =>
      values[a]!.length === 0 || values[b]!.length === 0 || overlap(values[a]!, values[b]!);
  }
}
