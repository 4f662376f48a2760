import { lazy } from '../../model/collections.ts';
import type { Flag, Mapping, Question } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import { valueOf, type ProviderRecord, type RecordRef } from '../../model/record.ts';
import { tidyName } from '../../names/tidy.ts';
import type { Constraints } from '../clusters/constraints.ts';
import type { Partition } from '../clusters/partition.ts';
import type { OpenQuestion } from '../clusters/questions.ts';
import type { Teams } from '../columns/teams.ts';
import type { Candidates } from '../layers/candidates.ts';
import type { ObjectType } from '../object-type.ts';
import { findCrowds } from './crowds.ts';
import { findDuplicates } from './duplicates.ts';
import { Entities } from './entity.ts';
import { findContradictions, findInconsistencies } from './flags.ts';
import { questionOf } from './question.ts';

/** Turns one type's partitions into mappings. What did not change between two of them stays the same object. */
export class Mapper {
  readonly #type: ObjectType;
  readonly #candidates: Candidates;
  readonly #constraints: Constraints;
  readonly #teams: Teams;
  readonly #entities: Entities;
  readonly #questions = new WeakMap<OpenQuestion, Question>();
  readonly #partitions = new WeakMap<Mapping, Partition>();
  readonly #duplicates = lazy(() => findDuplicates(this.#type, this.#candidates.table));
  readonly #inconsistencies = lazy(() => findInconsistencies(this.#candidates, this.#type.schema));

  constructor(type: ObjectType, candidates: Candidates, constraints: Constraints, teams: Teams) {
    this.#type = type;
    this.#candidates = candidates;
    this.#constraints = constraints;
    this.#teams = teams;
    this.#entities = new Entities(candidates);
  }

  mappingOf(partition: Partition, open: readonly OpenQuestion[]): Mapping {
    const { table } = this.#candidates;
    const entities = lazy(() => [...this.#entities.all(partition, false)]);
    const coverage = lazy(() => this.#entities.coverage(partition));
    const flags = lazy(() => this.#flags(partition));
    const at = <T>(ref: RecordRef, find: (record: number) => T): T | undefined => {
      const record = table.numberOf(ref);
      return record === undefined ? undefined : find(record);
    };
    const mapping: Mapping = {
      schema: this.#type.schema,
      providers: table.providers,
      get entities() {
        return entities();
      },
      scan: (withLayers) => this.#entities.all(partition, true, withLayers),
      get coverage() {
        return coverage();
      },
      regroupedSince: (earlier) => {
        const before = this.#partitions.get(earlier)?.clusterOf;
        return table.records.filter((_, record) => partition.clusterOf[record] !== before?.[record]);
      },
      questions: open
        .map((question) => this.#question(question, partition))
        .sort((x, y) => y.candidates[0].confidence - x.candidates[0].confidence || compareText(x.id, y.id)),
      get flags() {
        return flags();
      },
      notice: this.#notice(),
      recordOf: (ref) => at(ref, (record) => table.records[record]),
      entityOf: (ref) => at(ref, (record) => this.#entities.of(record, partition)),
      tidyValue: this.#tidyValue,
      teamsOf: (record, role) => {
        const number = table.fields.numberOf(record) ?? -1;
        const teams =
          table.records[number] === record
            ? this.#teams.written(table, role)[number]!
            : this.#teams.namedBy(record, role);
        return teams.map((team) => this.#teams.table.records[team]!);
      },
    };
    this.#partitions.set(mapping, partition);
    return mapping;
  }

  readonly #tidyValue = (record: ProviderRecord, field: string): string | undefined => {
    const value = valueOf(record, field);
    return value !== undefined && this.#type.personNameFields?.includes(field) ? tidyName(value) : value;
  };

  #question(open: OpenQuestion, partition: Partition): Question {
    let question = this.#questions.get(open);
    if (!question) {
      const { type } = this.#type.schema;
      const nameOf = (record: number) =>
        this.#tidyValue(this.#candidates.table.records[record]!, `${type}_name`) ?? type;
      this.#questions.set(open, (question = questionOf(open, type, this.#candidates, partition, nameOf)));
    }
    return question;
  }

  #flags(partition: Partition): Flag[] {
    const { clusters, clusterOf } = partition;
    const { providerOf } = this.#candidates.table;
    const undecided = this.#duplicates().filter(({ a, b }) => {
      const [first, second] = [clusterOf[a]!, clusterOf[b]!];
      // Where another provider has both as well, they are two.
      if (first === second || clusters.sharedProvider(first, second, providerOf[a]) !== undefined)
        return false;
      return !this.#constraints.on(a).some((constraint) => constraint.a === a && constraint.b === b);
    });
    return [
      ...findContradictions(this.#candidates, this.#constraints),
      ...undecided.map(({ flag }) => flag),
      ...this.#inconsistencies(),
      ...(this.#candidates.table === this.#teams.table ? this.#teams.flags() : []),
      ...findCrowds(this.#candidates, partition),
    ];
  }

  #notice(): string | undefined {
    const { plural } = this.#type.schema;
    const [first, second] = this.#candidates.table.providers;
    if (first === undefined) return `The files hold no ${plural}.`;
    if (second !== undefined) return undefined;
    return `Only one provider, ${first}, has ${plural}, so there is nothing to link. Add another provider’s file.`;
  }
}
