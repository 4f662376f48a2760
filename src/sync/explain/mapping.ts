import type { Link } from '../../model/candidate.ts';
import { lazy } from '../../model/collections.ts';
import type { Entity, Flag, Mapping, Question, Status } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import { compareRefs, valueOf, type ProviderRecord, type RecordRef } from '../../model/record.ts';
import type { Candidates } from '../candidates.ts';
import { sharedProvider, type Cluster } from '../clusters/cluster.ts';
import type { Constraints } from '../clusters/constraints.ts';
import type { Doubt } from '../clusters/doubts.ts';
import type { Resolution } from '../clusters/resolution.ts';
import { tidyName } from '../../names/tidy.ts';
import type { ObjectType } from '../object-type.ts';
import type { Teams } from '../columns/teams.ts';
import { LinkView } from './candidate.ts';
import { findContradictions, findDuplicates, findInconsistencies } from './flags.ts';
import { questionOf } from './question.ts';

class EntityView implements Entity {
  readonly records: readonly ProviderRecord[];
  readonly status: Status;
  readonly #candidates: Candidates;
  readonly #cluster: Cluster;

  constructor(candidates: Candidates, cluster: Cluster) {
    const { records, providerOf } = candidates.table;
    const own = cluster.records.map((record) => records[record]!);
    const hasTwins = cluster.records.some(
      (record, at) => at > 0 && providerOf[record] === providerOf[cluster.records[at - 1]!],
    );
    this.records = hasTwins ? own.sort(compareRefs) : own;
    this.status = statusOf(cluster);
    this.#candidates = candidates;
    this.#cluster = cluster;
  }

  get links(): Link[] {
    return this.#cluster.joins
      .map((join) => new LinkView(this.#candidates, join))
      .sort(
        (x, y) =>
          x.confidence - y.confidence ||
          Number(x.by === 'analyst') - Number(y.by === 'analyst') ||
          x.weight - y.weight,
      );
  }
}

function statusOf({ inQuestion, joins }: Cluster): Status {
  if (inQuestion) return 'review';
  if (joins.length === 0) return 'unlinked';
  return joins.every(({ by }) => by === 'analyst') ? 'confirmed' : 'linked';
}

/** Turns one type's resolutions into mappings. What did not change between two of them stays the same object. */
export class Mapper {
  readonly #type: ObjectType;
  readonly #candidates: Candidates;
  readonly #constraints: Constraints;
  readonly #teams: Teams;
  readonly #questions = new WeakMap<Doubt, Question>();
  readonly #duplicates = lazy(() => findDuplicates(this.#type, this.#candidates.table));
  readonly #inconsistencies = lazy(() => findInconsistencies(this.#candidates));

  constructor(type: ObjectType, candidates: Candidates, constraints: Constraints, teams: Teams) {
    this.#type = type;
    this.#candidates = candidates;
    this.#constraints = constraints;
    this.#teams = teams;
  }

  mappingOf(resolution: Resolution): Mapping {
    const { table } = this.#candidates;
    const clusterOf = resolution.clusterOf.slice();
    const entityAt = (record: number): Entity =>
      (clusterOf[record]!.entity ??= new EntityView(this.#candidates, clusterOf[record]!));
    const entities: Entity[] = [];
    const listed = new Uint8Array(table.size);
    for (const record of table.byId) {
      if (listed[record]) continue;
      for (const member of clusterOf[record]!.records) listed[member] = 1;
      entities.push(entityAt(record));
    }
    const flags = lazy(() => this.#flags(clusterOf));
    const at = <T>(ref: RecordRef, find: (record: number) => T): T | undefined => {
      const record = table.numberOf(ref);
      return record === undefined ? undefined : find(record);
    };
    return {
      schema: this.#type.schema,
      providers: table.providers,
      entities,
      questions: [...resolution.doubts.values()]
        .flat()
        .map((doubt) => this.#question(doubt, clusterOf))
        .sort((x, y) => y.candidates[0].confidence - x.candidates[0].confidence || compareText(x.id, y.id)),
      get flags() {
        return flags();
      },
      notice: this.#notice(),
      recordOf: (ref) => at(ref, (record) => table.records[record]),
      entityOf: (ref) => at(ref, entityAt),
      tidyValue: (record, field) => this.#tidyValue(record, field),
      teamsOf: (record, role) =>
        this.#teams.namedBy(record, role).map((team) => this.#teams.table.records[team]!),
    };
  }

  #tidyValue(record: ProviderRecord, field: string): string | undefined {
    const value = valueOf(record, field);
    return value !== undefined && this.#type.personNameFields?.includes(field) ? tidyName(value) : value;
  }

  #question(doubt: Doubt, clusterOf: readonly Cluster[]): Question {
    let question = this.#questions.get(doubt);
    if (!question) {
      const { schema } = this.#type;
      question = questionOf(doubt, schema.type, this.#candidates, clusterOf, (number) => {
        const record = this.#candidates.table.records[number]!;
        return this.#tidyValue(record, `${schema.type}_name`) ?? schema.type;
      });
      this.#questions.set(doubt, question);
    }
    return question;
  }

  #flags(clusterOf: readonly Cluster[]): Flag[] {
    const { table } = this.#candidates;
    const undecided = this.#duplicates().filter(({ a, b }) => {
      const [first, second] = [clusterOf[a]!, clusterOf[b]!];
      // Where another provider has both as well, they are two.
      if (first === second || sharedProvider(table, first, second, table.providerOf[a]) !== undefined)
        return false;
      return !this.#constraints.on(a).some((ruling) => ruling.a === a && ruling.b === b);
    });
    return [
      ...findContradictions(this.#candidates, this.#constraints),
      ...undecided.map(({ flag }) => flag),
      ...this.#inconsistencies(),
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
