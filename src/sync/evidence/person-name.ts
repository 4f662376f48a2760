import { groupBy, range } from '../../model/collections.ts';
import { mix } from '../../model/hash.ts';
import { Aligner } from '../../names/align.ts';
import type { Word } from '../../names/lexicon.ts';
import { namesIn, People, wordsOfName } from '../../names/people.ts';
import type { CalendarDate } from '../columns/dates.ts';
import type { RecordTable } from '../columns/record-table.ts';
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
      const { lexicon } = table.names;
      const people = readPeople(table, fields);
      const counts = new Uint32Array(lexicon.size);
      for (let record = 0; record < table.size; record++)
        for (const { id } of people.wordsOf(record)) counts[id]!++;
      const bits = lexicon.weigh(counts, table.size);
      const squadBits = weighWithinSquads(people, teamsOf, bits);
      const born = table.dates(bornField ?? '');
      const birthdays = born.lists.map((dates) =>
        dates.length === 1 ? birthdayKeys(dates[0]!) : dates.flatMap(birthdayKeys),
      );
      const rareBits = Math.log2(table.size / RARE_WORD_RECORDS);

      let first: SquadBits, second: SquadBits;
      const aligner = new Aligner(({ id }) =>
        Math.min(first?.get(id) ?? bits[id]!, second?.get(id) ?? bits[id]!),
      );

      return {
        levels: LEVELS,
        constant: true,
        compare(a, b) {
          first = squadBits.get(teamsOf[a]![0]);
          second = squadBits.get(teamsOf[b]![0]);
          const found = people.align(a, b, aligner);
          return found && { level: LEVELS[found.level], bits: found.bits };
        },
        keys(record, add) {
          const all = people.wordsOf(record);
          const words = all.filter(isKeyed);
          // Within a team, a surname finds its initials and diminutives by itself.
          const initial = teamsOf[record]!.length === 0 ? all[0] : undefined;
          for (let at = 0; at < Math.min(words.length, KEYED_WORDS); at++) {
            const { id, key } = words[at]!;
            if (bits[id]! >= rareBits || words.length === 1) add(key);
            else if (initial && id !== initial.id && bits[id]! >= rareBits - INITIAL_KEY_BITS)
              add(mix(initial.start, key));
            for (let other = 0; other < at; other++)
              add(mix(key ^ words[other]!.key, key + words[other]!.key));
            for (const day of birthdays[born.codes[record]!]!) add(mix(day, key));
          }
        },
        groupKeys(record, add) {
          for (const word of people.wordsOf(record)) if (isKeyed(word)) add(word.key);
        },
        inconsistency(record) {
          const [main, ...others] = table.values(fields[0]!, record);
          const stranger = others.find(
            (other) =>
              LEVELS[aligner.align(wordsOfName(main!, lexicon), wordsOfName(other, lexicon)).level].ceiling <
              1,
          );
          return stranger === undefined ? undefined : `the name (${main!} / ${stranger})`;
        },
      };
    },
  };
}

function readPeople(table: RecordTable, fields: readonly string[]): People {
  const people = new People(table.size, table.names.lists);
  const { lists } = table.names.ofPeople(fields[0] ?? '');
  const others = fields.slice(1).map((field) => table.fields.get(field));
  for (let record = 0; record < table.size; record++) {
    if (lists[record]! >= 0 && others.every(({ codes, cells }) => cells[codes[record]!] === undefined))
      people.setList(record, lists[record]!);
    else
      people.set(
        record,
        namesIn(
          fields.flatMap((field) => table.values(field, record)),
          table.names.lexicon,
        ),
      );
  }
  return people;
}

function isKeyed(word: Word): boolean {
  return !word.particle && word.length > 1;
}

/** Keys that two birth dates share if they are a day apart, or have day and month swapped. */
function birthdayKeys(date: CalendarDate): number[] {
  if (date.month === 0) return [];
  const keys = [date.serial >> 1, (date.serial + 1) >> 1];
  if (date.swapped !== undefined && date.swapped < date.serial) keys.push(date.swapped >> 1);
  return keys[0] === keys[1] ? keys.slice(1) : keys;
}

/** By word id, the bits of the words that are commoner in a squad than in the files: Kim in Korea's, or the surname of brothers. */
type SquadBits = ReadonlyMap<number, number> | undefined;

/** By the team that a squad's records name first. */
function weighWithinSquads(
  people: People,
  teamsOf: readonly (readonly number[])[],
  bits: Float64Array,
): Map<number | undefined, SquadBits> {
  const byTeam = new Map<number | undefined, SquadBits>();
  const counts = new Uint32Array(bits.length);
  for (const [team, squad] of groupBy(range(teamsOf.length), (record) => teamsOf[record]![0])) {
    if (team === undefined) continue;
    const ids: number[] = [];
    for (const record of squad)
      for (const { id } of people.wordsOf(record)) if (counts[id]!++ === 0) ids.push(id);
    const own = new Map<number, number>();
    for (const id of ids) {
      if (counts[id]! > 1)
        own.set(id, Math.min(bits[id]!, Math.log2((squad.length + SQUAD_PRIOR) / (counts[id]! - 1))));
      counts[id] = 0;
    }
    byTeam.set(team, own);
  }
  return byTeam;
}
