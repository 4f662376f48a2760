import type { Mapping } from '../../model/mapping.ts';
import type { Problem } from '../../model/problem.ts';
import type { PlainTable } from '../../read/index.ts';
import type { Run } from '../run.ts';
import { idColumn } from '../tables/mapping.ts';
import { groupsOf, type IdColumn, isLong, mentionsIn, providerColumns, strayColumns } from './layout.ts';

/** Two numberings agree on a row or two by chance. A column that repeats most of the engine's links is no chance. */
const LEAST_AGREEING_ROWS = 5;
const LEAST_AGREEING_SHARE = 0.8;

/** Whether a column holds the ids that the mapping has at a provider, for the rows' other ids. */
function holdsIdsOf(
  provider: string,
  at: number,
  { rows }: PlainTable,
  known: readonly IdColumn[],
  mapping: Mapping,
) {
  let [compared, agreeing] = [0, 0];
  for (const { cells } of rows) {
    const id = cells[at]?.trim();
    const linked = known
      .flatMap(
        (one) => mapping.entityOf({ provider: one.provider, id: cells[one.at]?.trim() ?? '' })?.records ?? [],
      )
      .filter((record) => record.provider === provider);
    if (!id || linked.length === 0) continue;
    compared++;
    if (linked.some((record) => record.id === id)) agreeing++;
  }
  return agreeing >= Math.max(LEAST_AGREEING_ROWS, compared * LEAST_AGREEING_SHARE);
}

/** Finds by their values the columns of loaded providers that no header names. Two that fit settle nothing. */
function recognised(
  sheet: PlainTable,
  known: readonly IdColumn[],
  strays: readonly IdColumn[],
  mapping: Mapping,
) {
  return mapping.providers.flatMap((provider): IdColumn | [] => {
    if (known.some((column) => column.provider === provider)) return [];
    const [fitting, rival] = strays.filter(({ at }) => holdsIdsOf(provider, at, sheet, known, mapping));
    return fitting && !rival ? { at: fitting.at, provider, isStray: false } : [];
  });
}

function readAs(type: string, run: Run, file: string, sheet: PlainTable) {
  const { headers } = sheet;
  const mapping = run.sync.mapping(type);
  const named = providerColumns(sheet, run.schemas, type, mapping.providers);
  const hasEntityIds = headers[0] === idColumn(type);
  if (named.length === 0 && !isLong(sheet, type)) return undefined;
  const others = strayColumns(sheet, type, named);
  if (named.length === 1 && others.length === 0 && !hasEntityIds) return undefined;

  const found = recognised(sheet, named, others, mapping);
  const strays = others.filter(({ at }) => !found.some((column) => column.at === at));
  const notes = found.map(({ at, provider }): Problem => ({
    file,
    column: headers[at],
    check: `taken as ${provider}’s ids, since it agrees with the links found`,
    mend: `To be sure, head it ${idColumn(type, provider)}.`,
    lost: 'nothing',
  }));
  if (strays.length > 0) {
    notes.push({
      file,
      check: `no links are taken from ${strays.map(({ provider }) => provider).join(', ')}, since no provider of that name is loaded`,
      mend: `Load its file and import again, or head its column like ${idColumn(type, 'opta')}.`,
      lost: 'nothing',
    });
  }
  const spelt = named.filter(({ at }) => headers[at]?.endsWith(idColumn(type))).length;
  return { type, groups: groupsOf(sheet, type, [...named, ...found, ...strays]), notes, hasEntityIds, spelt };
}

/** What a sheet maps: the type that its headers name, or else the one of which it holds the most ids. */
export function interpret(run: Run, file: string, sheet: PlainTable, wanted: string | undefined) {
  const readings = run.schemas.toReversed().flatMap(({ type }) => {
    const reading = readAs(type, run, file, sheet);
    if (!reading) return [];
    const present = mentionsIn(reading.groups).filter((one) => run.recordOf(type, one));
    return { ...reading, present: present.length };
  });
  return readings.sort(
    (a, b) =>
      Number(b.hasEntityIds) - Number(a.hasEntityIds) ||
      b.spelt - a.spelt ||
      Number(b.type === wanted) - Number(a.type === wanted) ||
      b.present - a.present,
  )[0];
}
