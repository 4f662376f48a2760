import { groupBy, overlap, range } from '../../model/collections.ts';
import { hashText, mix } from '../../model/hash.ts';
import type { Flag } from '../../model/mapping.ts';
import { listOf } from '../../model/wording.ts';
import { inOrder, type RecordPair } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { AddKey } from '../comparison.ts';
import type { ObjectType } from '../object-type.ts';
import { blocksOf } from '../search/blocks.ts';

/** Each record is held against this many earlier namesakes, so that a very common name stays linear. */
const NAMESAKES_COMPARED = 20;

/** Fields that differ between the rows of one entity as a matter of course. */
const VARYING = ['match_id', 'season_id'];

interface Duplicate extends RecordPair {
  readonly flag: Flag;
}

/** Pairs of one provider's ids that look like one entity. */
export function findDuplicates(type: ObjectType, table: RecordTable): Duplicate[] {
  const { lists, texts } = table.lexicon;
  const columns = (type.duplicateFields ?? []).map((field) =>
    table.names(field, type.personNameFields?.includes(field)),
  );
  const addKey = (record: number, add: AddKey): void => {
    let hash: number | undefined;
    for (const column of columns) {
      const list = column.of(record)[0];
      for (let at = lists.start(list ?? 0); list !== undefined && at < lists.end(list); at++)
        hash = hashText(texts[lists.words.at(at)]!, hash);
    }
    if (hash !== undefined) add(mix(hash, table.providerOf[record]!));
  };
  const lettersOf = (record: number): string => {
    const names = columns.map((column) => column.of(record)[0]);
    const letters = names.map((list) => (list === undefined ? '' : table.lexicon.textsOf(list).join('')));
    return [table.providerOf[record], ...letters].join(' ');
  };
  const compare = namesakeTest(type, table);
  const duplicates: Duplicate[] = [];
  const compareAll = (namesakes: readonly number[]): void => {
    namesakes.forEach((b, at) => {
      for (const a of namesakes.slice(Math.max(0, at - NAMESAKES_COMPARED), at)) {
        const flag = compare(a, b, namesakes.length > 2);
        if (!flag) continue;
        duplicates.push({ a, b, flag });
        break;
      }
    });
  };
  const { records, starts } = blocksOf(range(table.size), addKey);
  for (let block = 1; block < starts.length; block++)
    groupBy(records.subarray(starts[block - 1], starts[block]), lettersOf).forEach(compareAll);
  return duplicates.sort(inOrder);
}

function namesakeTest({ schema, duplicateFields = [] }: ObjectType, table: RecordTable) {
  const roles = (schema.teamRoles ?? []).map((role) => [`${role}_id`, `${role}_name`] as const);
  const dates = schema.fields.filter(({ kind }) => kind === 'date');
  const compared = schema.fields.filter(
    ({ name }) => !duplicateFields.includes(name) && !VARYING.includes(name),
  );

  return (a: number, b: number, isCommonName: boolean): Flag | undefined => {
    const agreeOn = (field: string): boolean | undefined => {
      const [first, second] = [table.values(field, a), table.values(field, b)];
      return first.length === 0 || second.length === 0 ? undefined : overlap(first, second);
    };
    const differs = ({ name }: { name: string }): boolean => agreeOn(name) === false;
    const teams = roles.map(([id, name]) => agreeOn(id) ?? agreeOn(name));
    const areTeammates = teams.length > 0 && !teams.includes(undefined);
    if (teams.includes(false) || (!areTeammates && compared.some(differs))) return undefined;
    // With neither team nor date to go by, a record would be a duplicate of each of its namesakes.
    if (isCommonName && teams.includes(undefined) && dates.some(({ name }) => agreeOn(name) === undefined))
      return undefined;

    const records = [table.records[a]!, table.records[b]!] as const;
    const ids = `${records[0].provider} has two ids, ${records[0].id} and ${records[1].id},`;
    const differing = compared.filter(differs).map(({ label }) => label.toLowerCase());
    if (differing.length === 0)
      return {
        kind: 'duplicate',
        records,
        message: `${ids} that agree on everything. They are probably one ${schema.type}.`,
      };
    const message = `${ids} that look alike but differ on ${listOf(differing)}. One may be an entry error.`;
    return { kind: 'entry-error', records, message };
  };
}
