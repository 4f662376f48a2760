// From a sample of two providers' sure links to the columns that they share.
import { lazy, range } from '../../../model/collections.ts';
import { valueOf } from '../../../model/record.ts';
import type { RecordPair } from '../../columns/record-pairs.ts';
import type { SyncContext } from '../../comparison.ts';
import type { ObjectType } from '../../object-type.ts';
import { Agreement, placesIn } from './agreement.ts';
import { isText } from './cells.ts';
import { alikeIn, explained, following, repeatsFieldsOf } from './dependence.ts';
import { areIdsFree, FieldsBetween } from './fields.ts';
import { isSequence } from './ids.ts';
import type { RawColumn } from './raw-columns.ts';
import { screen } from './screen.ts';
import { SharedColumn } from './shared-column.ts';
import type { ReadColumn, Side } from './side.ts';

/** Chance must make a false find less likely than one in a thousand, over all the pairs of columns that are tried. */
const LEAST_SUPPORT_BITS = 10;

/** Two columns that agree on a smaller share of links beyond chance may be related, but are not one. */
const LEAST_RELIABILITY = 0.6;

/** A column is left out where less than this share of what it says is new. */
const LEAST_NEW = 1 / 3;

/** Further columns would add little but time. */
const MOST = { ids: 4, others: 8 };

/** Two columns hold the same ids where they do so on this share of the links. */
const SAME_IDS = 0.9;

interface Found {
  readonly x: ReadColumn;
  readonly y: ReadColumn;
  readonly agreement: Agreement;
}

/** Two files in one order agree on their row numbers, and on ids that were dealt out row by row, until one gains a row. */
function runInStep(
  [x, y]: readonly [ReadColumn, ReadColumn],
  tolerance: number,
  left: Side,
  right: Side,
): boolean {
  if (tolerance > 0 && isSequence(x.values.sorted) && isSequence(y.values.sorted)) return true;
  if (right.isNamedBy(x.reading.column) || left.isNamedBy(y.reading.column)) return false;
  return left.countsRows(x) && right.countsRows(y);
}

/** How far a column is from its plainest form, a whole number: `69140` before `69140.jpg`. */
function detourOf({ reading, values }: ReadColumn): number {
  return reading.way === 'whole' ? Number(isText(values.sorted[0]!)) : 1;
}

/** The best supported first. */
function agreeingColumns(
  xs: ReadColumn[],
  ys: ReadColumn[],
  mayPair: (x: ReadColumn, y: ReadColumn) => boolean,
): Found[] {
  if (xs.length === 0 || ys.length === 0) return [];
  const places = placesIn(xs[0]!.values.length);
  const leastSupport = LEAST_SUPPORT_BITS + Math.log2(xs.length * ys.length);
  return screen(xs, ys, mayPair)
    .map(([x, y]) => ({ x, y, agreement: new Agreement(x.values, y.values, places, !x.isId && !y.isId) }))
    .filter(
      ({ agreement }) => agreement.support >= leastSupport && agreement.reliability >= LEAST_RELIABILITY,
    )
    .sort(
      (first, second) =>
        second.agreement.support - first.agreement.support ||
        detourOf(first.x) + detourOf(first.y) - detourOf(second.x) - detourOf(second.y),
    );
}

/** The share of what a column says that an earlier one has not. */
function newBeside(earlier: Found, { x, agreement }: Found): number {
  const alike = alikeIn(Array.from(earlier.x.values.first));
  return 1 - Math.max(explained(earlier.x.values, x.values), following(agreement, alike));
}

/** Whether some reading of a column gives the ids of an earlier one, as a player's address does. */
function holdsIdsOf({ x: earlier }: Found, column: RawColumn, readings: readonly ReadColumn[]): boolean {
  return readings.some(({ reading, values }) => {
    if (reading.column !== column) return false;
    const distances = range(values.length).map((place) => values.distance(place, earlier.values, place));
    return distances.filter((distance) => distance === 0).length >= SAME_IDS * values.filled;
  });
}

export function discover(
  type: ObjectType,
  { table, schema, teams }: SyncContext,
  [left, right]: readonly [Side, Side],
  sample: readonly RecordPair[],
): SharedColumn[] {
  const ofLeft = sample.map(({ a }) => table.records[a]!);
  const ofRight = sample.map(({ b }) => table.records[b]!);
  const fields = new FieldsBetween(type, ofLeft, ofRight);
  const free = ({ columns }: Side) => columns.filter(({ field }) => fields.isFree(field));
  const mayPair = ({ reading: x }: ReadColumn, { reading: y }: ReadColumn): boolean =>
    // The numbers of `a12` and `b12` are no more one id than the ids are.
    !(x.way === 'number' && y.way === 'number') &&
    (areIdsFree(type) || !x.column.isOwnId || !y.column.isOwnId);
  const xs = left.sampled(free(left), ofLeft);
  const found = agreeingColumns(xs, right.sampled(free(right), ofRight), mayPair);

  const known = lazy(() => ({
    repeats: [repeatsFieldsOf(ofLeft, fields.weighed), repeatsFieldsOf(ofRight, fields.weighed)] as const,
    lookalikes: fields.traits.map((field) => alikeIn(ofLeft.map((record) => valueOf(record, field)))),
    teammates: (schema.teamRoles ?? []).map((role) => {
      const teamsOf = teams.named(table, role);
      return alikeIn(sample.map(({ a, b }) => (teamsOf[b]!.length > 0 ? teamsOf[a]![0] : undefined)));
    }),
  }));

  const shared: SharedColumn[] = [];
  const ids: Found[] = [];
  const statistics: Found[] = [];
  // Each column goes with its best partner or with none, so that it does not come back beside a mere relative.
  const taken = new Set<RawColumn>();
  for (const one of found) {
    const { x, y, agreement } = one;
    const columns = [x.reading.column, y.reading.column];
    if (columns.some((column) => taken.has(column))) continue;
    if (columns.every(({ isOwnId }) => isOwnId) && left.hasIdsInSequence() && right.hasIdsInSequence())
      continue;
    for (const column of columns) taken.add(column);
    const areIds = x.isId || y.isId;
    if (areIds ? ids.length === MOST.ids : statistics.length >= MOST.others) continue;
    if (ids.some((earlier) => holdsIdsOf(earlier, x.reading.column, xs))) continue;

    const { repeats, lookalikes, teammates } = known();
    const most = (groups: typeof teammates): number =>
      Math.max(0, ...groups.map((alike) => following(agreement, alike)));
    const ofTeam = most(teammates);
    if (1 - Math.max(ofTeam, most(lookalikes)) < LEAST_NEW) continue;
    const share = areIds ? 1 : statistics.reduce((product, earlier) => product * newBeside(earlier, one), 1);
    if (share < LEAST_NEW || repeats[0](x.reading) || repeats[1](y.reading)) continue;
    const inFull = [left.inFull(x, areIds), right.inFull(y, areIds)] as const;
    if (runInStep(inFull, agreement.tolerance, left, right)) continue;

    const column = new SharedColumn([left, right], inFull, { agreement, share, ofTeam }, sample.length);
    shared.push(column);
    (column.isOutsideId ? ids : statistics).push(one);
  }
  return shared;
}
