/** Finds the lists of records in a JSON document, at any depth. Each is offered like the sheet of a workbook. */
import { memoise } from '../../model/collections.ts';
import { keyOfHeader, keys, wordsOf } from '../columns/header-key.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import { listedType, MATCH, OTHER_THINGS, PLAYER, TEAM } from '../columns/words.ts';
import { distinctHeaders, type SourceTable } from '../tables/table.ts';
import { flatten, isList, isObject, isScalar, type JsonObject, tableOfRecords } from './flatten.ts';
import { isEnvelope, NO_SURROUNDINGS, type Surroundings, surroundingsIn } from './json-context.ts';
import { recordsIn, tableOfGrid } from './json-lists.ts';
import type { Json } from './json.ts';

/** No answer has more kinds of list. Beyond it, keys are ids that give each list a path of its own. */
const MOST_LISTS = 200;

const SUBJECTS = new Set([...PLAYER, ...TEAM, ...MATCH, 'event']);

/** Lists that have names, and are of none of our types. */
const OTHERS = new Set(
  keys('staff official coach trophy honour award broadcaster bookmaker channel chip news article'),
);

/** The home and the away side are one step of a path, so that their lists are one. */
function stepOf(key: string, child: unknown): string {
  if (!/^(home|away)(_?team)?$/i.test(key)) return key;
  return isList(child) ? 'sides' : 'teams';
}

/** The last step that says what stands under it: `players` in `players.edges`. */
function keyOf(path: readonly string[]): string | undefined {
  return path.findLast((step) => !/^(sides|nodes?|edges|items|list|data)$/.test(step)) ?? path.at(-1);
}

/** What a key says of the records under it: that they are of one of our types, or that they are not. */
const senseOf = memoise((key: string): 'ours' | 'aside' | 'unknown' => {
  const word = wordsOf(key).at(-1) ?? '';
  if (listedType(key) ?? listedType(word) ?? SUBJECTS.has(keyOfHeader(key))) return 'ours';
  const singular = word.replace(/ies$/, 'y').replace(/(?<=ch)es$|s$/, '');
  const isOther =
    OTHERS.has(singular) ||
    (OTHER_THINGS.has(singular) && !/^(event|row|record|rank|transfer|appearance)$/.test(singular));
  return isOther && !SUBJECTS.has(singular) ? 'aside' : 'unknown';
});

/** Events have thousands of small lists. One is worth a table if it tells of players' births or places, or of teams. */
function mayListOurs(record: JsonObject): boolean {
  const headers: string[] = [];
  flatten(record, '', (header) => headers.push(header));
  return headers.some((header) => /birth|born|dob|shirt|jersey|number|pos|team|club|home|^h\./i.test(header));
}

/** An object can be a record itself: an answer about one player or match. */
function isRecordItself(object: JsonObject, key: string | undefined): boolean {
  if (key !== undefined && !isEnvelope(key) && senseOf(key) !== 'ours') return false;
  return Object.entries(object).some(
    ([own, value]) =>
      isKnownHeader(own) &&
      !isList(value) &&
      (isScalar(value) || !SUBJECTS.has(keyOfHeader(own)) || key !== undefined),
  );
}

interface JsonPlace {
  readonly path: readonly string[];
  readonly around: Surroundings;
  /** Whether it lies within a record. */
  readonly isInner: boolean;
}

interface FoundList extends Pick<SourceTable, 'key' | 'placement'> {
  readonly records: JsonObject[];
}

class ListFinder {
  readonly grids: SourceTable[] = [];
  /** By path. Null for a list that is not wanted. */
  readonly lists = new Map<string, FoundList | null>();

  visit(node: unknown, place: JsonPlace): void {
    const { path, isInner } = place;
    const grid = isInner ? undefined : tableOfGrid(path.join('.'), node);
    if (grid) {
      this.grids.push(grid);
      return;
    }
    const records = isInner && !isList(node) && !listedType(path.at(-1) ?? '') ? undefined : recordsIn(node);
    if (records) {
      this.#add(records, place);
      for (const record of records) this.#visitChildren(record, { ...place, isInner: true }, true);
    } else if (isObject(node)) {
      const isRecord = isRecordItself(node, path.at(-1)) && (!isInner || path.at(-1) === 'teams');
      if (isRecord) this.#add([node], place);
      this.#visitChildren(node, { ...place, isInner: isInner || (isRecord && 'id' in node) }, false);
    }
  }

  #add(records: readonly JsonObject[], { path, around, isInner }: JsonPlace): void {
    const name = path.join('.');
    if (!this.lists.has(name) && this.lists.size < MOST_LISTS) {
      const sense = senseOf(keyOf(path) ?? '');
      const placement = sense === 'aside' ? sense : sense === 'unknown' && isInner ? 'inner' : undefined;
      const isWanted = !isInner || sense === 'ours' || records.slice(0, 3).some(mayListOurs);
      this.lists.set(name, isWanted ? { records: [], key: keyOf(path), placement } : null);
    }
    const list = this.lists.get(name)?.records;
    if (list)
      for (const record of records) list.push(path.length === 0 ? record : { ...record, ...around.fields });
  }

  #visitChildren(parent: JsonObject, { path, around, isInner }: JsonPlace, isRecord: boolean): void {
    let aroundOf: ((key: string) => Surroundings) | undefined;
    for (const key in parent) {
      const child = parent[key];
      if (isScalar(child) || (isRecord && !holdsList(child))) continue;
      const own = [...path, stepOf(key, child)];
      if (this.lists.get(own.join('.')) === null) continue;
      aroundOf ??= surroundingsIn(parent, keyOf(path), isRecord, around);
      this.visit(child, { path: own, around: aroundOf(key), isInner });
    }
  }
}

/** Whether there is a list of objects anywhere in it. */
function holdsList(value: unknown): boolean {
  if (isList(value)) return value.some((item) => isObject(item) || holdsList(item));
  return isObject(value) && Object.values(value).some(holdsList);
}

export function tablesOfJson({ value, lines }: Json): SourceTable[] {
  const finder = new ListFinder();
  finder.visit(value, { path: [], around: NO_SURROUNDINGS, isInner: false });
  const tables = [...finder.lists].flatMap(([name, list]) => {
    if (!list) return [];
    const { records, ...said } = list;
    const own = name === '' && lines?.length === records.length ? lines : undefined;
    return { ...tableOfRecords(name, records, own), ...said };
  });
  return [...finder.grids, ...tables].map((table) => ({ ...table, headers: distinctHeaders(table.headers) }));
}
