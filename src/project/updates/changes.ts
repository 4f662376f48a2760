import type { Mapping, Question } from '../../model/mapping.ts';
import { isSameRef, keyOf, type ProviderRecord, valuesOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { Successors } from './find-moves.ts';
import type { Changes } from '../log/entries.ts';
import { describeRecord } from '../records/wording.ts';
import { emptyTallies, isFull, note, type OpenTally, withoutEmpty } from './tally.ts';

function alterations({ fields }: Schema, before: ProviderRecord, now: ProviderRecord): string[] {
  if (before === now) return [];
  const altered = fields.flatMap(({ name, label }) => {
    const [was, is] = [before, now].map((record) => valuesOf(record, name).sort().join(', ') || 'empty');
    return was === is ? [] : `${label} was ${was ?? ''}, is ${is ?? ''}`;
  });
  return isSameRef(before, now) ? altered : [`it was ${before.provider} ${before.id}`, ...altered];
}

/** What a record is in the other mapping. */
type Counterpart = (record: ProviderRecord) => ProviderRecord | undefined;

function counterpartIn(other: Mapping, moved: Successors, inverse: Successors): Counterpart {
  if (other.providers.length === 0) return () => undefined;
  return (record) => {
    const inPlace = other.recordOf(record);
    return moved.get(record) ?? (inPlace && inverse.has(inPlace) ? undefined : inPlace);
  };
}

/** Notes the records and links that `own` has and `other` lacks. */
function surplus(
  own: Mapping,
  other: Mapping,
  counterpartOf: Counterpart,
  records: OpenTally,
  links: OpenTally,
) {
  for (const entity of own.scan()) {
    if (other.providers.length === 0 && isFull(records) && isFull(links)) {
      // All is new, so the rest need only be counted.
      const sum = (each: (size: number) => number) =>
        own.coverage.reduce((total, { providers, entities }) => total + entities * each(providers.length), 0);
      records.count = sum((size) => size);
      links.count = sum((size) => (size * (size - 1)) / 2);
      return;
    }
    const there = entity.records.map((record) => {
      const counterpart = counterpartOf(record);
      return counterpart && other.entityOf(counterpart);
    });
    entity.records.forEach((record, at) => {
      if (!there[at]) note(records, () => describeRecord(own, record));
      entity.records.forEach((partner, before) => {
        if (before >= at || (there[at] && there[at] === there[before])) return;
        note(links, () => `${describeRecord(own, partner)} and ${describeRecord(own, record)}`);
      });
    });
  }
}

/** The pairs that a question asks about, whichever way round, in the names that `rename` gives. */
function pairsOf({ kind, candidates }: Question, rename: Counterpart): string[] {
  return candidates.map(({ a, b }) =>
    [kind, ...[a, b].map((one) => keyOf(rename(one) ?? one)).sort()].join(),
  );
}

/** Undefined where nothing changed. */
export function changesBetween(before: Mapping, now: Mapping, successors: Successors): Changes | undefined {
  const tallies = emptyTallies();
  const predecessors = new Map(Array.from(successors, ([a, b]) => [b, a]));
  const successorOf = counterpartIn(now, successors, predecessors);
  surplus(now, before, counterpartIn(before, predecessors, successors), tallies.added, tallies.linksGained);
  surplus(before, now, successorOf, tallies.gone, tallies.linksLost);

  for (const record of before.entities.flatMap(({ records }) => records)) {
    const successor = successorOf(record);
    const found = successor ? alterations(now.schema, record, successor) : [];
    if (!successor || found.length === 0) continue;
    const tally = successor.id === record.id ? tallies.altered : tallies.newIds;
    note(tally, () => `${describeRecord(now, successor)}: ${found.join('; ')}`);
  }

  const asked = new Set(
    before.questions.flatMap((question) => [question.id, ...pairsOf(question, successorOf)]),
  );
  for (const question of now.questions) {
    if (![question.id, ...pairsOf(question, (record) => record)].some((key) => asked.has(key)))
      note(tallies.newQuestions, () => describeRecord(now, question.subject));
  }
  return withoutEmpty(now.schema.type, tallies);
}
