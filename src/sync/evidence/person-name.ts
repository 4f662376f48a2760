import { groupBy, increment, range } from '../../model/collections.ts';
import type { CalendarDate } from '../columns/dates.ts';
import { mix } from '../../model/hash.ts';
import { align, type NameLevel } from '../../names/align.ts';
import { Lexicon, type Word } from '../../names/lexicon.ts';
import { alignPeople, readPerson, type Person } from '../../names/people.ts';
import { DOUBTFUL, type Evidence, type Finding } from '../object-type.ts';

const LADDER: Record<NameLevel, Omit<Finding, 'level' | 'bits'>> = {
  equal: { text: 'same name', relation: 'equal' },
  spelling: { text: 'same name in another spelling or form', relation: 'close' },
  part: { text: 'one name is part of the other', relation: 'close' },
  interleaved: { text: 'names agree but for extra words', relation: 'close' },
  faint: { text: 'names are somewhat alike', relation: 'close' },
  conflict: { text: 'names agree only in part', relation: 'close', ceiling: DOUBTFUL },
  unrelated: { text: 'names are unlike', relation: 'different', ceiling: DOUBTFUL },
};

/** A word is a key on its own where about this many records have it, or fewer. */
const RARE_WORD_RECORDS = 8;

/** With the first letter of the name, a word may be this many bits commoner. */
const INITIAL_KEY_BITS = 3;

/** Words beyond these add no keys, as each pair of words is one. */
const KEYED_WORDS = 6;

/** How many imagined teammates with ordinary names temper a squad's own counts. */
const SQUAD_PRIOR = 20;

/**
 * Compares people by the words of their names, each weighed by its rarity. `fields` lists the name, then nicknames.
 * With `bornField`, people who share a word and a birth date are found wherever in the files they are.
 */
export function personName(fields: readonly string[], bornField?: string): Evidence {
  return {
    id: 'name',
    label: 'Name',
    identifies: true,
    prepare(context) {
      const { table } = context;
      const teamsOf = context.teams.named(table, context.schema.teamRoles?.[0]);
      const lexicon = new Lexicon();
      const people = table.records.map((_, record) => readPerson(table, record, fields, lexicon));
      for (const person of people) for (const word of person.words) word.count++;
      lexicon.weighWords(table.size);
      const squadBits = weighWithinSquads(people, teamsOf);
      const born = table.dates(bornField ?? '');

      const rareBits = Math.log2(table.size / RARE_WORD_RECORDS);

      return {
        constant: true,
        compare(a, b) {
          const [first, second] = [squadBits[a], squadBits[b]];
          const rarity = (word: Word): number =>
            Math.min(first?.get(word) ?? word.bits, second?.get(word) ?? word.bits);
          const found = alignPeople(people[a]!, people[b]!, rarity);
          if (!found) return undefined;
          const { text, relation, ceiling } = LADDER[found.level];
          return { level: found.level, text, relation, bits: found.bits, ceiling };
        },
        keys(record, add) {
          const words = people[record]!.words.filter(isKeyed).slice(0, KEYED_WORDS);
          const days = born[record]!.flatMap(birthdayKeys);
          // Within a team, a surname finds its initials and diminutives by itself.
          const initial = teamsOf[record]!.length === 0 ? people[record]!.names[0]?.[0] : undefined;
          words.forEach((word, at) => {
            if (word.bits >= rareBits || words.length === 1) add(word.key);
            else if (initial && word.text !== initial.text && word.bits >= rareBits - INITIAL_KEY_BITS)
              add(mix(initial.text.charCodeAt(0), word.key));
            for (let other = 0; other < at; other++)
              add(mix(word.key ^ words[other]!.key, word.key + words[other]!.key));
            for (const day of days) add(mix(day, word.key));
          });
        },
        groupKeys(record, add) {
          for (const word of people[record]!.words) if (isKeyed(word)) add(word.key);
        },
        inconsistency(record) {
          const [main, ...others] = table.values(fields[0]!, record);
          const stranger = others.find((other) => {
            const { level } = align(lexicon.wordsOf(main!), lexicon.wordsOf(other), (word) => word.bits);
            return LADDER[level].ceiling !== undefined;
          });
          return stranger === undefined ? undefined : `the name (${main!} / ${stranger})`;
        },
      };
    },
  };
}

function isKeyed(word: Word): boolean {
  return !word.particle && word.text.length > 1;
}

/** Keys that two birth dates share if they are a day apart, or have day and month swapped. */
function birthdayKeys(date: CalendarDate): number[] {
  if (date.month === 0) return [];
  const keys = [date.serial >> 1, (date.serial + 1) >> 1];
  if (date.swapped !== undefined && date.swapped < date.serial) keys.push(date.swapped >> 1);
  return keys[0] === keys[1] ? keys.slice(1) : keys;
}

/** By record, the words that are commoner in its squad than in the files: Kim in Korea's, or the surname of brothers. */
function weighWithinSquads(
  people: readonly Person[],
  teamsOf: readonly (readonly number[])[],
): (Map<Word, number> | undefined)[] {
  const byRecord = new Array<Map<Word, number> | undefined>(people.length).fill(undefined);
  for (const [team, squad] of groupBy(range(people.length), (record) => teamsOf[record]![0])) {
    if (team === undefined) continue;
    const counts = new Map<Word, number>();
    for (const record of squad) {
      for (const word of people[record]!.words) increment(counts, word);
    }
    const bits = new Map<Word, number>();
    for (const [word, count] of counts) {
      if (count > 1)
        bits.set(word, Math.min(word.bits, Math.log2((squad.length + SQUAD_PRIOR) / (count - 1))));
    }
    for (const record of squad) byRecord[record] = bits;
  }
  return byRecord;
}
