// What helps the analyst to judge a pair, beyond the fields that the engine weighs.
import type { Candidate } from '../../model/candidate.ts';
import { compareText } from '../../model/order.ts';
import { type ProviderRecord, valueOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { fold, nameOf } from './describe.ts';
import { type FieldRow, type ComparedRecords, plain } from './fields.ts';
import { membersOf } from './members.ts';

const MOST_UNUSED_COLUMNS = 3;
const MOST_MEMBERS = 3;

/** By folded header. */
function unusedCells(workspace: Workspace, { rows: [row] }: ProviderRecord) {
  const report = workspace.reading.reports.find(({ file }) => file === row?.origin.file);
  const unused = report?.columns.filter(({ field }) => field === null) ?? [];
  return new Map(
    unused.flatMap(({ header }) => {
      const cell = row?.cells[row.origin.headers.indexOf(header)];
      return cell ? [[fold(header), { header, cell }]] : [];
    }),
  );
}

/** Columns that weigh nothing for this pair, but that both files have under one header. */
export function uncountedColumns(workspace: Workspace, { a, b, columns }: Candidate): FieldRow[] {
  const ofB = unusedCells(workspace, b);
  for (const counted of columns) for (const { header } of [counted.a, counted.b]) ofB.delete(fold(header));
  return [...unusedCells(workspace, a)]
    .flatMap(([key, { header, cell }]): FieldRow | [] => {
      const other = ofB.get(key)?.cell;
      if (other === undefined) return [];
      const relation = fold(cell) === fold(other) ? 'equal' : undefined;
      return {
        key: `column ${header}`,
        label: header,
        isHeader: true,
        note: 'not counted',
        a: [plain(cell)],
        b: [plain(other)],
        relation,
      };
    })
    .slice(0, MOST_UNUSED_COLUMNS);
}

/** Two teams' matches and players, with those that they have in common first. */
export function squadsAndFixtures(workspace: Workspace, [a, b]: ComparedRecords): FieldRow[] {
  return workspace.schemas.flatMap(({ type }) => {
    const mapping = workspace.mapping(type);
    const [ofA, ofB] = [membersOf(workspace, type, a), membersOf(workspace, type, b)];
    if (ofA.length + ofB.length === 0) return [];
    const partners = new Map(ofB.map((record) => [mapping.entityOf(record), record]));
    const commonA = ofA.filter((record) => partners.has(mapping.entityOf(record)));
    const commonB = commonA.flatMap((record) => partners.get(mapping.entityOf(record)) ?? []);
    const textOf = (record: ProviderRecord) =>
      [valueOf(record, 'match_date'), nameOf(workspace, mapping, record)].filter(Boolean).join(' ');
    const list = (all: readonly ProviderRecord[], common: ProviderRecord[]) => {
      if (all.length === 0) return [];
      const texts = common.length > 0 ? common.map(textOf) : all.map(textOf).sort(compareText);
      const tally = common.length > 0 ? `${common.length} of ${all.length} in common` : `${all.length}`;
      return [{ ...plain(tally), note: texts.slice(0, MOST_MEMBERS).join('\n') }];
    };
    return {
      key: mapping.schema.plural,
      label: mapping.schema.plural,
      a: list(ofA, commonA),
      b: list(ofB, commonB),
      relation: undefined,
    };
  });
}
