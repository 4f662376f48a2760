import { hashText, mix } from '../../model/hash.ts';
import type { Rarity } from '../../names/rarity.ts';
import type { ValueColumn } from '../columns/column.ts';
import type { CalendarDate } from '../columns/dates.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { Comparison } from '../comparison.ts';

/** A word is a key on its own where about this many records have it, or fewer. */
const RARE_WORD_RECORDS = 8;

/** With the first letter of the name, a word may be this many bits commoner. */
const INITIAL_KEY_BITS = 3;

/** Words beyond these add no keys, as each pair of words is one. */
const KEYED_WORDS = 6;

const ANYWHERE: readonly never[] = [];

/** What is known of people, by record. */
interface KeyedPeople {
  /** The list of its words. */
  readonly words: Int32Array;
  readonly born: ValueColumn<CalendarDate>;
  /** A key for its nation, or 0. */
  readonly nations: Int32Array;
}

/** The keys by which people find each other: a rare word, two words, or a word with an initial or a birth date. */
export function nameKeys(
  table: RecordTable,
  { words, born, nations }: KeyedPeople,
  rarity: Rarity,
): Pick<Comparison, 'keys' | 'groupKeys'> {
  const { lexicon } = table;
  const { lists } = lexicon;
  const rareBits = Math.log2(table.size / RARE_WORD_RECORDS);
  const areDated = table.starts.every((start, provider) => {
    const own = born.codes.subarray(start, start + table.sizes[provider]!);
    return (
      own.reduce((dated, code) => dated + Number(Boolean(born.lists[code]![0]?.month)), 0) > own.length / 2
    );
  });

  /** Puts a record's words that give keys into `keyed`, and counts them. */
  const keyed: number[] = [];
  const findKeyed = (record: number): number => {
    let count = 0;
    for (let at = lists.start(words[record]!); at < lists.end(words[record]!); at++) {
      const word = lists.words.at(at);
      if (lexicon.length(word) > 1 && !lexicon.isParticle(word)) keyed[count++] = word;
    }
    return count;
  };

  /** The same however a name is split into words: "El Mohamady" and "Elmohamady". */
  const runTogether = (record: number): number => {
    let hash: number | undefined;
    for (let at = lists.start(words[record]!); at < lists.end(words[record]!); at++)
      hash = hashText(lexicon.texts[lists.words.at(at)]!, hash);
    return hash ?? 0;
  };

  return {
    keys(record, add) {
      const count = findKeyed(record);
      const date = born.only(record);
      const days = date ? birthdayKeys(date) : born.of(record).flatMap(birthdayKeys);
      const first = lists.words.at(lists.start(words[record]!));
      // A short name shares its consonants with a crowd.
      if (count === 1) add(mix(0, lexicon.spellingCode(keyed[0]!)));
      if (count > 0 && !areDated) add(runTogether(record));
      for (let at = 0; at < Math.min(count, KEYED_WORDS); at++) {
        const word = keyed[at]!;
        const key = lexicon.key(word);
        const bits = rarity.of(word, ANYWHERE);
        const isCommon = bits < rareBits - INITIAL_KEY_BITS;
        // Where births are known, they narrow a common word better than anything else.
        if (bits >= rareBits || lists.length(words[record]!) === 1) add(key);
        if (word !== first && bits < rareBits && !(isCommon && areDated)) add(mix(lexicon.start(first), key));
        if (word !== first && isCommon && !areDated && nations[record] !== 0)
          add(mix(nations[record]!, mix(lexicon.start(first), key)));
        for (let other = 0; other < at; other++)
          add(mix(key ^ lexicon.key(keyed[other]!), key + lexicon.key(keyed[other]!)));
        for (let day = 0; day < days.length; day++) add(mix(days[day]!, key));
      }
    },
    groupKeys(record, add) {
      for (let at = 0, count = findKeyed(record); at < count; at++) add(lexicon.key(keyed[at]!));
    },
  };
}

/** Keys that two birth dates share if they are a day apart, or have day and month swapped. */
function birthdayKeys(date: CalendarDate): number[] {
  if (date.month === 0) return [];
  const keys = date.serial % 2 === 0 ? [date.serial >> 1] : [date.serial >> 1, (date.serial + 1) >> 1];
  return date.swapped !== undefined && date.swapped < date.serial ? [...keys, date.swapped >> 1] : keys;
}
