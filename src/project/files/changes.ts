import type { Mapping } from '../../model/mapping.ts';
import { isSameRef, type ProviderRecord, valuesOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { Successors } from '../moves/find.ts';
import type { Changes, Tally } from '../project.ts';
import { describeRecord } from '../wording.ts';

/** Enough to see what kind of change it was, and few enough to keep in the log for ever. */
const MOST_EXAMPLES = 20;

function emptyTally() {
  return { count: 0, examples: [] as string[] };
}

function note(tally: ReturnType<typeof emptyTally>, describe: () => string): void {
  if (tally.count++ < MOST_EXAMPLES) tally.examples.push(describe());
}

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
  if (other.entities.length === 0) return () => undefined;
  return (record) => {
    const inPlace = other.recordOf(record);
    return moved.get(record) ?? (inPlace && inverse.has(inPlace) ? undefined : inPlace);
  };
}

/** The records and links that `own` has and `other` lacks. */
function surplus(own: Mapping, other: Mapping, counterpartOf: Counterpart): { records: Tally; links: Tally } {
  const [records, links] = [emptyTally(), emptyTally()];
  for (const entity of own.entities) {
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
  return { records, links };
}

function altered(before: Mapping, now: Mapping, successorOf: Counterpart): Tally {
  const tally = emptyTally();
  for (const record of before.entities.flatMap(({ records }) => records)) {
    const successor = successorOf(record);
    const found = successor ? alterations(now.schema, record, successor) : [];
    if (successor && found.length > 0)
      note(tally, () => `${describeRecord(now, successor)}: ${found.join('; ')}`);
  }
  return tally;
}

function newQuestions(before: Mapping, now: Mapping): Tally {
  const tally = emptyTally();
  const asked = new Set(before.questions.map(({ id }) => id));
  for (const { id, subject } of now.questions)
    if (!asked.has(id)) note(tally, () => describeRecord(now, subject));
  return tally;
}

/** Undefined where nothing changed. */
export function changesBetween(before: Mapping, now: Mapping, successors: Successors): Changes | undefined {
  const predecessors = new Map(Array.from(successors, ([a, b]) => [b, a]));
  const successorOf = counterpartIn(now, successors, predecessors);
  const gained = surplus(now, before, counterpartIn(before, predecessors, successors));
  const lost = surplus(before, now, successorOf);
  const tallies = {
    added: gained.records,
    gone: lost.records,
    altered: altered(before, now, successorOf),
    linksGained: gained.links,
    linksLost: lost.links,
    newQuestions: newQuestions(before, now),
  };
  return Object.values(tallies).some(({ count }) => count > 0)
    ? { type: now.schema.type, ...tallies }
    : undefined;
}
