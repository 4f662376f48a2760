import { listOf } from '../../model/wording.ts';
import { groupBy, overlap, range } from '../../model/collections.ts';
import type { Flag } from '../../model/mapping.ts';
import { valuesOf, type ProviderRecord } from '../../model/record.ts';
import type { Field } from '../../model/schema.ts';
import type { Candidates } from '../candidates.ts';
import type { Constraints, Ruling } from '../clusters/constraints.ts';
import { mix } from '../../model/hash.ts';
import { forEachBlock } from '../search/blocks.ts';
import { lettersKey } from '../../names/normalise.ts';
import { runTogether } from '../../names/tables.ts';
import { tidyName } from '../../names/tidy.ts';
import { inOrder, type ObjectType, type Sample } from '../object-type.ts';
import { hasVeto } from '../scales.ts';
import type { Table } from '../columns/table.ts';
import { CandidateView } from './candidate.ts';

/** Each record is held against this many earlier namesakes, so that a very common name stays linear. */
const NAMESAKES_COMPARED = 20;

/** Fields that differ between the rows of one entity as a matter of course. */
const VARYING = ['match_id', 'season_id'];

/** Odds of 1 in 32, from which the evidence speaks against a link. */
const CONTRADICTING_BITS = -5;

export interface Duplicate extends Sample {
  readonly flag: Flag;
}

/** Pairs of one provider's ids that look like one entity. */
export function findDuplicates(type: ObjectType, table: Table): Duplicate[] {
  const { duplicateFields: fields = [], personNameFields = [] } = type;
  const nameOf = (number: number): string => {
    let name = '';
    for (const field of fields) {
      const value = table.values(field, number)[0] ?? '';
      name += `${runTogether(personNameFields.includes(field) ? tidyName(value) : value)} `;
    }
    return `${name}${table.providerOf[number]!}`;
  };
  const duplicates: Duplicate[] = [];
  const compareAll = (namesakes: readonly number[]): void => {
    namesakes.forEach((b, at) => {
      for (const a of namesakes.slice(Math.max(0, at - NAMESAKES_COMPARED), at)) {
        const flag = compareNamesakes(type, table.records[a]!, table.records[b]!, namesakes.length > 2);
        if (!flag) continue;
        duplicates.push({ a, b, flag });
        break;
      }
    });
  };
  const addKey = (record: number, add: (key: number) => void): void => {
    let key = 0;
    for (const field of fields) key += lettersKey(table.values(field, record)[0] ?? '');
    if (key !== 0) add(mix(table.providerOf[record]!, key));
  };
  if (fields.length > 0)
    forEachBlock(range(table.size), addKey, (block) => groupBy(block, nameOf).forEach(compareAll));
  return duplicates.sort(inOrder);
}

function compareNamesakes(
  { schema, duplicateFields = [] }: ObjectType,
  a: ProviderRecord,
  b: ProviderRecord,
  isCommonName: boolean,
): Flag | undefined {
  const agreeOn = (field: string): boolean | undefined => {
    const [first, second] = [valuesOf(a, field), valuesOf(b, field)];
    return first.length === 0 || second.length === 0 ? undefined : overlap(first, second);
  };
  const teams = (schema.teamRoles ?? []).map((role) => agreeOn(`${role}_id`) ?? agreeOn(`${role}_name`));
  if (teams.includes(false)) return undefined;
  // With neither team nor date to go by, a record would be a duplicate of each of its namesakes.
  const isUndated = ({ name, kind }: Field) => kind === 'date' && agreeOn(name) === undefined;
  if (isCommonName && teams.includes(undefined) && schema.fields.some(isUndated)) return undefined;
  const differing = schema.fields
    .filter(
      ({ name }) => !duplicateFields.includes(name) && !VARYING.includes(name) && agreeOn(name) === false,
    )
    .map(({ label }) => label.toLowerCase());
  const ids = `${a.provider} has two ids, ${a.id} and ${b.id},`;
  if (differing.length === 0) {
    return {
      kind: 'duplicate',
      records: [a, b],
      message: `${ids} that agree on everything. They are probably one ${schema.type}.`,
    };
  }
  if (teams.length === 0 || teams.includes(undefined)) return undefined;
  const message = `${ids} that look alike but differ on ${listOf(differing)}. One may be an entry error.`;
  return { kind: 'entry-error', records: [a, b], message };
}

/** Ids whose own rows disagree. */
export function findInconsistencies({ table, scales }: Candidates): Flag[] {
  return table.records.flatMap((record, number): Flag[] => {
    if (record.rows.length === 1) return [];
    const found = scales.comparisons.flatMap((comparison) => comparison.inconsistency?.(number) ?? []);
    const message = `The rows of ${record.provider}’s id ${record.id} disagree on ${listOf(found)}.`;
    return found.length === 0 ? [] : [{ kind: 'inconsistent', records: [record], message }];
  });
}

/** Imported links that the evidence speaks against. One that the analyst has since confirmed is let be. */
export function findContradictions(candidates: Candidates, constraints: Constraints): Flag[] {
  const { providerOf } = candidates.table;
  const isContradicted = ({ a, b, decision }: Ruling): boolean => {
    if (!decision.imported || decision.verdict !== 'same' || providerOf[a] === providerOf[b]) return false;
    const pair = candidates.pair(a, b);
    if (pair.weight > CONTRADICTING_BITS && !hasVeto(pair)) return false;
    return !constraints.on(a).some((other) => other.a === a && other.b === b && !other.decision.imported);
  };
  return constraints.where(isContradicted).map(({ a, b }) => {
    const view = new CandidateView(candidates, candidates.pair(a, b), 0);
    const message = `The evidence speaks against this imported link. ${view.reason}`;
    return { kind: 'contradicted', records: [view.a, view.b], message };
  });
}
