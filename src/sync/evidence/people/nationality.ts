import { groupPlaces } from '../../../model/collections.ts';
import { nationOf } from '../../../names/countries.ts';
import { runTogether } from '../../../names/tables.ts';
import { areNested } from '../../../names/territories.ts';
import type { RecordTable } from '../../columns/record-table.ts';
import type { TeamLists } from '../../columns/team-clusters.ts';
import type { Evidence, Level } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';
import { learntValues } from '../learnt-values.ts';
import { areTeammates } from './squad.ts';

const LADDER = new FittedLadder({
  equal: { text: 'same nationality', relation: 'equal', minor: true, ...START.nationality.equal },
  different: { text: 'nationality differs', relation: 'different', ...START.nationality.different },
  nested: {
    text: 'one country lies within the other',
    relation: 'close',
    minor: true,
    ...START.nationality.nested,
  },
});

interface Nationality {
  readonly text: string;
  readonly nation: string | undefined;
}

function levelOf(x: Nationality, y: Nationality): Level | undefined {
  const { equal, different, nested } = LADDER.levels;
  if (x.nation === undefined || y.nation === undefined)
    return runTogether(x.text) === runTogether(y.text) ? equal : undefined;
  return x.nation === y.nation ? equal : areNested(x.text, y.text) ? nested : different;
}

/** Compares nationalities, of which a record may have several. A shared one says the more, the fewer have it. */
export function nationality(field: string): Evidence {
  return {
    id: field,
    label: 'Nationality',
    prepare({ table, schema, teams }) {
      if (!table.has(field)) return undefined;
      const meaningOf = (text: string): Nationality => ({ text, nation: nationOf(text) });
      const inFiles = learntValues(table, field, { ladder: LADDER, meaningOf, levelOf, isByRarity: true });
      const teamsOf = teams.named(table, schema.teamRoles?.[0]);
      const inSquad = rarityInSquads(table, field, teamsOf);
      return {
        ...inFiles,
        compare(a, b) {
          const finding = inFiles.compare(a, b);
          const bits = Math.min(inSquad[a]!, inSquad[b]!);
          if (!finding || finding.bits <= bits) return finding;
          // Among teammates, the others who could be meant are mostly compatriots.
          return areTeammates(teams.relate(teamsOf[a]!, teamsOf[b]!))
            ? { level: finding.level, bits }
            : finding;
        },
      };
    },
  };
}

/** By record, in bits, how few of its teammates have its nationality. */
function rarityInSquads(table: RecordTable, field: string, teamsOf: TeamLists): Float32Array {
  const bits = new Float32Array(table.size).fill(Infinity);
  let values = 0;
  const nations = table.column(field, () => ++values);
  const codes = nations.codes.map((code) => nations.lists[code]![0] ?? 0);
  const counts = new Uint32Array(values + 1);
  for (const [team, squad] of groupPlaces(teamsOf, (teams) => teams[0])) {
    if (team === undefined) continue;
    for (const record of squad) counts[codes[record]!]!++;
    for (const record of squad) bits[record] = Math.log2(squad.length / counts[codes[record]!]!);
    for (const record of squad) counts[codes[record]!] = 0;
  }
  return bits;
}
