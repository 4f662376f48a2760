import { memoise } from '../../model/collections.ts';
import type { Layer, LayerChange, NameMethod, NameScores, Rule } from '../../model/layer.ts';
import type { SyncSettings } from '../../model/settings.ts';
import type { ValueColumn } from '../columns/column.ts';
import { type CalendarDate, daysApartSwapped } from '../columns/dates.ts';
import { NameMethods } from './methods.ts';
import type { ObjectType } from '../object-type.ts';
import type { PairTable } from '../pairs/pair-table.ts';
import type { RecordTable } from '../columns/record-table.ts';

type Test = (pair: number) => boolean;

interface RuleTests {
  readonly number: number;
  readonly tests: readonly Test[];
  readonly hasNames: boolean;
}

function firstPassed(rules: readonly RuleTests[], pair: number): number {
  for (let at = 0; at < rules.length; at++) if (passesAll(rules[at]!.tests, pair)) return at;
  return -1;
}

function passesAll(tests: readonly Test[], pair: number): boolean {
  for (let at = 0; at < tests.length; at++) if (!tests[at]!(pair)) return false;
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

/** What `PairTable.passes` holds. A higher number is the first rule's place, counted from `FIRST`. */
const [UNTESTED, NONE, SOME, FIRST] = [0, 1, 2, 3];

/** A type's layers, with the analyst's changes, as tests on pairs. */
export class Layers {
  readonly #table: RecordTable;
  readonly #pairs: PairTable;
  readonly #methods: NameMethods;
  readonly #nameFields: readonly string[];
  readonly #texts: (field: string) => ValueColumn<string>;
  /** What a pair must pass whatever the layer. */
  readonly #always: Test[];
  /** Each rule of each layer, in the order of the layers; and with those first that compare no names. */
  readonly #rules: RuleTests[];
  readonly #cheapestFirst: RuleTests[];

  constructor(
    type: ObjectType,
    table: RecordTable,
    pairs: PairTable,
    { layers, requireContext }: SyncSettings,
  ) {
    const changes = layers[type.schema.type] ?? {};
    this.#table = table;
    this.#pairs = pairs;
    this.#nameFields = [...new Set(type.layers.flatMap((layer) => layer.names?.fields ?? []))];
    this.#methods = new NameMethods(table, this.#nameFields, type.personNameFields);
    this.#texts = memoise((field: string) => table.column(field, (value) => value));
    const context = requireContext ? (type.contextFields ?? []) : [];
    const grouping = pairs.comparisons.findIndex(({ eliminates }) => eliminates);
    this.#always = [
      (pair) =>
        pairs.resemblesOnIdentifier(pair) ||
        (grouping >= 0 && pairs.level(pair, grouping)?.relation === 'equal'),
      ...context.map((field) => this.#noDisagreement(field)),
    ];
    const namesLast = (x: RuleTests, y: RuleTests): number => Number(x.hasNames) - Number(y.hasNames);
    this.#rules = type.layers
      .filter((layer) => !changes[layer.number]?.off)
      .flatMap((layer) =>
        [applyChange(layer, changes[layer.number]), ...(layer.or ? [layer.or] : [])]
          .map((rule) => ({
            number: layer.number,
            tests: this.#tests(rule, type),
            hasNames: rule.names !== undefined,
          }))
          .sort(namesLast),
      );
    // The last layers are the loosest.
    this.#cheapestFirst = this.#rules.toReversed().sort(namesLast);
  }

  /** The number of the first layer that a pair passes. */
  first(pair: number): number | undefined {
    const { passes } = this.#pairs;
    if (passes[pair] === UNTESTED || passes[pair] === SOME) {
      const at = passesAll(this.#always, pair) ? firstPassed(this.#rules, pair) : -1;
      passes[pair] = at < 0 ? NONE : FIRST + at;
    }
    return passes[pair] === NONE ? undefined : this.#rules[passes[pair]! - FIRST]!.number;
  }

  /** Whether it passes any. */
  admits(pair: number): boolean {
    const { passes } = this.#pairs;
    if (passes[pair] === UNTESTED)
      passes[pair] =
        passesAll(this.#always, pair) && firstPassed(this.#cheapestFirst, pair) >= 0 ? SOME : NONE;
    return passes[pair] !== NONE;
  }

  scores(a: number, b: number): NameScores | undefined {
    const best = (method: NameMethod): number | undefined =>
      this.#methods.scorer(method, this.#nameFields)(a, b);
    const cosine = best('cosine');
    return cosine === undefined ? undefined : { cosine, fuzzy: best('fuzzy')!, naive: best('naive')! };
  }

  /** Cheapest first. */
  #tests({ equal = [], levels = {}, date, names }: Rule, type: ObjectType): Test[] {
    const pairs = this.#pairs;
    const placeOf = (id: string): number => pairs.evidence.findIndex((evidence) => evidence.id === id);
    const tests: Test[] = [];
    for (const id of equal) {
      const at = placeOf(id);
      if (type.evidence.some((evidence) => evidence.id === id)) {
        tests.push((pair) => at >= 0 && pairs.level(pair, at)?.relation === 'equal');
      } else {
        const values = this.#texts(id);
        tests.push((pair) => values.agree(pairs.a(pair), pairs.b(pair)) === true);
      }
    }
    for (const [id, allowed] of Object.entries(levels)) {
      const at = placeOf(id);
      tests.push((pair) => {
        const level = at < 0 ? undefined : pairs.level(pair, at);
        return level !== undefined && (allowed.includes(level.name) || allowed.includes(level.key));
      });
    }
    if (date) tests.push(this.#datesAgree(date));
    if (names) {
      const scorers = names.tests.map(({ method, threshold }) => ({
        score: this.#methods.scorer(method, names.fields),
        threshold,
      }));
      tests.push((pair) =>
        scorers.some(({ score, threshold }) => (score(pairs.a(pair), pairs.b(pair)) ?? -1) >= threshold),
      );
    }
    return tests;
  }

  #datesAgree({ field, days, swap }: NonNullable<Rule['date']>): Test {
    const dates = this.#table.dates(field);
    const agree = (x: CalendarDate, y: CalendarDate): boolean =>
      x.month > 0 &&
      y.month > 0 &&
      (Math.abs(x.serial - y.serial) <= days || (swap === true && daysApartSwapped(x, y) <= days));
    const agreeAny = (a: number, b: number): boolean =>
      dates.of(a).some((x) => dates.of(b).some((y) => agree(x, y)));
    return (pair) => {
      const x = dates.only(this.#pairs.a(pair));
      const y = dates.only(this.#pairs.b(pair));
      return x && y ? agree(x, y) : agreeAny(this.#pairs.a(pair), this.#pairs.b(pair));
    };
  }

  /** A missing value is missing for that row alone, and bars nothing. */
  #noDisagreement(field: string): Test {
    const values = this.#texts(field);
    return (pair) => values.agree(this.#pairs.a(pair), this.#pairs.b(pair)) !== false;
  }
}
