import { groupPlaces } from '../../../model/collections.ts';
import { hashText } from '../../../model/hash.ts';
import { valuesByRow } from '../../../model/record.ts';
import { Aligner, type NameLevel } from '../../../names/align.ts';
import { nationOf } from '../../../names/countries.ts';
import { type Group, Rarity } from '../../../names/rarity.ts';
import { readPeople } from '../../columns/people.ts';
import type { RecordTable } from '../../columns/record-table.ts';
import { type Evidence, GRAVITY } from '../../comparison.ts';
import type { Forms } from '../../fit/level-weights.ts';
import { nameKeys } from '../../search/name-keys.ts';
import { nameLadder } from './name-levels.ts';
import { strangerAmong } from './other-names.ts';

/** At these, the shorter name says nothing that the longer does not. */
const SHORTENED: readonly NameLevel[] = ['initial', 'word', 'part'];

/**
 * Compares people by the words of their names, each weighed by how few of their compatriots and teammates bear it.
 * `fields` lists the name, then nicknames. With `bornField`, people who share a word and a birth date are found anywhere.
 */
export function personName(fields: readonly string[], bornField?: string): Evidence {
  const ladder = nameLadder(bornField);
  const { levels } = ladder;
  return {
    id: 'name',
    label: 'Name',
    identifies: true,
    prepare({ table, schema, teams, ignored }) {
      const { lexicon } = table;
      const people = readPeople(table, fields);
      const words = people.distinct;
      const rarity = new Rarity(lexicon, words, table.providerOf);
      const teamsOf = teams.named(table, schema.teamRoles?.[0]);
      const nationalities = table.column(ignored.includes('nationality') ? '' : 'nationality', (text) =>
        hashText(nationOf(text) ?? text),
      );
      const nations = new Int32Array(table.size).map((_, record) => nationalities.of(record)[0] ?? 0);
      const squadOf = groupsOf(rarity, 'squad', teamsOf, (own) => own[0]);
      const nationGroupOf = groupsOf(rarity, 'nation', nations, (nation) => nation || undefined);

      const weights = ladder.weights(table, formsOf(table, words));
      const starting = Object.keys(levels).map((key, at) => [key, weights.starting[at]!.bits]);
      const groups: (Group | undefined)[] = [undefined, undefined, undefined];
      const aligner = new Aligner(
        lexicon,
        (word) => rarity.of(word, groups),
        Object.fromEntries(starting) as Record<NameLevel, number>,
      );
      const align = (a: number, b: number) => {
        groups[0] = squadOf[a];
        groups[1] = squadOf[b];
        groups[2] = nationalities.agree(a, b) ? nationGroupOf[nationalities.only(a) ? a : b] : undefined;
        return people.align(a, b, aligner);
      };
      const lettersOf = (record: number): number => lexicon.textsOf(words[record]!).join('').length;

      return {
        levels,
        constant: true,
        compare(a, b) {
          const found = align(a, b);
          return found && { level: levels[found.level], bits: found.bits };
        },
        refitted: (a, b, level) => weights.of(a, b, level).bits - weights.starting[level.code - 1]!.bits,
        learn: ({ sample }) =>
          weights.learn({ sample }, (a, b) => {
            const found = align(a, b);
            return found && levels[found.level];
          }),
        ...nameKeys(table, { words, born: table.dates(bornField ?? ''), nations }, rarity),
        isVaguer: (record, other) =>
          lettersOf(record) < lettersOf(other) &&
          SHORTENED.includes(align(record, other)?.level ?? 'unrelated'),
        inconsistency(record) {
          const found = strangerAmong(table.names(fields[0]!, true).textsOf(record), lexicon, aligner);
          // Rows that all have one birthday are likelier one person's, under any names.
          const births = found ? valuesByRow(table.records[record]!, bornField ?? '') : [];
          const isOneBirth = births.every(
            (birth) => birth === births[0] && /-(?!01-01)\d\d-/.test(birth ?? ''),
          );
          return found && isOneBirth ? { ...found, gravity: found.gravity - GRAVITY.doubt } : found;
        },
      };
    },
  };
}

/** By record, the rarity of words among all who have its key. */
function groupsOf<T>(
  rarity: Rarity,
  kind: 'nation' | 'squad',
  values: ArrayLike<T>,
  keyOf: (value: T) => number | undefined,
) {
  const byRecord = new Array<Group | undefined>(values.length).fill(undefined);
  for (const [key, records] of groupPlaces(values, keyOf)) {
    if (key === undefined) continue;
    const group = rarity.within(records, kind);
    for (const record of records) byRecord[record] = group;
  }
  return byRecord;
}

/** Whether either name has an initial, or else whether either is a single word, and whether they have as many words. */
function formsOf({ lexicon }: RecordTable, words: Int32Array): Forms {
  const { lists } = lexicon;
  const lengths = new Uint8Array(words.length).map((_, record) => {
    const list = words[record]!;
    return lexicon.length(lists.words.at(lists.start(list))) === 1 ? 0 : lists.length(list);
  });
  return {
    count: 5,
    of(a, b) {
      const fewer = Math.min(lengths[a]!, lengths[b]!);
      return fewer === 0 ? 0 : (fewer === 1 ? 1 : 3) + Number(lengths[a] === lengths[b]);
    },
  };
}
