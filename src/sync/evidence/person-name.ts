import { groupPlaces } from '../../model/collections.ts';
import { mix } from '../../model/hash.ts';
import { Aligner } from '../../names/align.ts';
import type { Lexicon } from '../../names/lexicon.ts';
import { MOST_WORDS } from '../../names/pairing.ts';
import type { CalendarDate } from '../columns/dates.ts';
import { readPeople } from '../columns/people.ts';
import type { TeamLists } from '../columns/team-clusters.ts';
import { DOUBTFUL, type Evidence, ladder } from '../comparison.ts';

const LEVELS = ladder({
  equal: { text: 'same name', relation: 'equal' },
  spelling: { text: 'same name in another spelling or form', relation: 'close' },
  part: { text: 'one name is part of the other', relation: 'close' },
  interleaved: { text: 'names agree but for extra words', relation: 'close' },
  faint: { text: 'names are somewhat alike', relation: 'close' },
  conflict: { text: 'names agree only in part', relation: 'close', ceiling: DOUBTFUL },
  unrelated: { text: 'names are unlike', relation: 'different', ceiling: DOUBTFUL },
});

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
      const { lexicon } = table;
      const { lists } = lexicon;
      const people = readPeople(table, fields);
      const counts = new Uint32Array(lexicon.texts.length);
      for (const list of people.distinct)
        for (let at = lists.start(list); at < lists.end(list); at++) counts[lists.words.at(at)]!++;
      const bits = lexicon.weigh(counts, table.size);
      const squadBits = weighWithinSquads(people.distinct, lexicon, teamsOf, bits);
      const born = table.dates(bornField ?? '');
      const rareBits = Math.log2(table.size / RARE_WORD_RECORDS);

      let first: SquadBits, second: SquadBits;
      const aligner = new Aligner(lexicon, (word) =>
        Math.min(first?.get(word) ?? bits[word]!, second?.get(word) ?? bits[word]!),
      );

      /** Puts a record's words that give keys into `keyed`, and counts them. */
      const keyed: number[] = [];
      const findKeyed = (record: number): number => {
        const list = people.distinct[record]!;
        let count = 0;
        for (let at = lists.start(list); at < lists.end(list); at++) {
          const word = lists.words.at(at);
          if (lexicon.length(word) > 1 && !lexicon.isParticle(word)) keyed[count++] = word;
        }
        return count;
      };

      return {
        levels: LEVELS,
        constant: true,
        compare(a, b) {
          first = squadBits[a];
          second = squadBits[b];
          const found = people.align(a, b, aligner);
          return found && { level: LEVELS[found.level], bits: found.bits };
        },
        keys(record, add) {
          const count = findKeyed(record);
          const date = born.only(record);
          const days = date ? birthdayKeys(date) : born.of(record).flatMap(birthdayKeys);
          // Within a team, a surname finds its initials and diminutives by itself.
          const initial =
            teamsOf[record]!.length === 0 ? lists.words.at(lists.start(people.distinct[record]!)) : -1;
          for (let at = 0; at < Math.min(count, KEYED_WORDS); at++) {
            const word = keyed[at]!;
            const key = lexicon.key(word);
            if (bits[word]! >= rareBits || count === 1) add(key);
            else if (initial >= 0 && word !== initial && bits[word]! >= rareBits - INITIAL_KEY_BITS)
              add(mix(lexicon.start(initial), key));
            for (let other = 0; other < at; other++)
              add(mix(key ^ lexicon.key(keyed[other]!), key + lexicon.key(keyed[other]!)));
            for (let day = 0; day < days.length; day++) add(mix(days[day]!, key));
          }
        },
        groupKeys(record, add) {
          for (let at = 0, count = findKeyed(record); at < count; at++) add(lexicon.key(keyed[at]!));
        },
        inconsistency(record) {
          const names = table.names(fields[0]!, true).textsOf(record);
          const listOf = (name: string): number => lists.add(lexicon.wordsOf(name).slice(0, MOST_WORDS));
          const stranger = names.find(
            (name, at) => at > 0 && LEVELS[aligner.align(listOf(names[0]!), listOf(name)).level].ceiling < 1,
          );
          return stranger === undefined ? undefined : `the name (${names[0]!} / ${stranger})`;
        },
      };
    },
  };
}

/** Keys that two birth dates share if they are a day apart, or have day and month swapped. */
function birthdayKeys(date: CalendarDate): number[] {
  if (date.month === 0) return [];
  const keys = date.serial % 2 === 0 ? [date.serial >> 1] : [date.serial >> 1, (date.serial + 1) >> 1];
  return date.swapped !== undefined && date.swapped < date.serial ? [...keys, date.swapped >> 1] : keys;
}

/** The bits of the words that are commoner in a squad than in the files: Kim in Korea's, or the surname of brothers. */
type SquadBits = ReadonlyMap<number, number> | undefined;

/** By record, for the team that it names first. `words` has each record's list. */
function weighWithinSquads(
  words: Int32Array,
  { lists }: Lexicon,
  teamsOf: TeamLists,
  bits: Float64Array,
): SquadBits[] {
  const byRecord = new Array<SquadBits>(words.length).fill(undefined);
  const counts = new Uint32Array(bits.length);
  for (const [team, squad] of groupPlaces(teamsOf, (teams) => teams[0])) {
    if (team === undefined) continue;
    const used: number[] = [];
    for (const record of squad) {
      for (let at = lists.start(words[record]!); at < lists.end(words[record]!); at++)
        if (counts[lists.words.at(at)]!++ === 0) used.push(lists.words.at(at));
    }
    const own = new Map<number, number>();
    for (const word of used) {
      if (counts[word]! > 1)
        own.set(word, Math.min(bits[word]!, Math.log2((squad.length + SQUAD_PRIOR) / (counts[word]! - 1))));
      counts[word] = 0;
    }
    for (const record of squad) byRecord[record] = own;
  }
  return byRecord;
}
