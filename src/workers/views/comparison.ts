import type { Candidate } from '../../model/candidate.ts';
import { overlap } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { isSameRef, type ProviderRecord, type RecordRef, valueOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { countedColumns } from './counted-columns.ts';
import { describe, fold, nameOf } from './describe.ts';
import { type ComparedRecords, compareFields } from './fields.ts';
import { teamEntitiesOf } from './members.ts';
import { stepsOf } from './odds.ts';
import { confidenceAmongRivals, crowdedOut, displacedBy, recordsWith, rivalsOf } from './rivals.ts';
import { squadsAndFixtures, uncountedColumns } from './surroundings.ts';

export type ComparisonView = ReturnType<typeof compare>;

/** A record from a season of line-ups has a row for every match. */
const MAX_SOURCE_ROWS = 20;

/**
 * The same name, no date or age that differs, no other provider that lists both, and a team in common with
 * the record that both could be. At two other clubs they are far likelier to be namesakes.
 */
function looksTheSame(
  workspace: Workspace,
  mapping: Mapping,
  pair: ComparedRecords,
  wanted: ProviderRecord,
): boolean {
  const [a, b] = pair;
  const differs = (field: string) => new Set(pair.flatMap((record) => valueOf(record, field) ?? [])).size > 1;
  const teamsOf = (record: ProviderRecord) => teamEntitiesOf(workspace, mapping, record, 'team');
  const areTogether = (x: ProviderRecord, y: ProviderRecord) => overlap(teamsOf(x), teamsOf(y));
  const hasTeams = mapping.schema.teamRoles?.includes('team') && pair.every((one) => teamsOf(one).length > 0);
  return (
    fold(nameOf(workspace, mapping, a)) === fold(nameOf(workspace, mapping, b)) &&
    !mapping.schema.fields.some(({ name, kind }) => (kind === 'date' || kind === 'age') && differs(name)) &&
    (!hasTeams || areTogether(a, b) || pair.every((one) => areTogether(one, wanted))) &&
    crowdedOut(mapping, a, b).length === 0
  );
}

/** One of the two and a rival that nothing tells from it: their provider may list one entity twice. */
export function twinsIn(workspace: Workspace, mapping: Mapping, { a, b }: Candidate) {
  const twinsOf = (record: ProviderRecord, wanted: ProviderRecord) => {
    const twin = rivalsOf(workspace, mapping, record, wanted).find((rival) =>
      looksTheSame(workspace, mapping, [record, rival.b], wanted),
    );
    return twin && ([describe(workspace, mapping, record), describe(workspace, mapping, twin.b)] as const);
  };
  return twinsOf(b, a) ?? twinsOf(a, b);
}

/** Whether a decision links these very two. */
export function isConfirmed(mapping: Mapping, a: RecordRef, b: RecordRef): boolean {
  const isEither = (record: RecordRef) => isSameRef(record, a) || isSameRef(record, b);
  const links = mapping.entityOf(a)?.links ?? [];
  return links.some((link) => link.by === 'analyst' && isEither(link.a) && isEither(link.b));
}

/** Two records side by side, with all that speaks for and against them. */
export function compare(workspace: Workspace, mapping: Mapping, candidate: Candidate) {
  const { a, b, weight, confidence, scores, adjustments, reason, caution } = candidate;
  const { type } = mapping.schema;
  const view = (record: ProviderRecord) => describe(workspace, mapping, record);
  const isLinked = mapping.entityOf(a) === mapping.entityOf(b);
  const side = (record: ProviderRecord) => ({
    ...view(record),
    /** The other records of its entity. */
    linked: recordsWith(mapping, record)
      .filter((other) => !isLinked && !isSameRef(other, record))
      .map(view),
  });
  const layer = workspace.sync.layers(type).find(({ number }) => number === candidate.layer);
  const [rivals, claimants] = [rivalsOf(workspace, mapping, b, a), rivalsOf(workspace, mapping, a, b)];
  const rivalView = (rival: Candidate) => ({ ...view(rival.b), confidence: rival.confidence });
  return {
    type,
    a: side(a),
    b: side(b),
    layer: layer && { number: layer.number, title: layer.title },
    fields: [
      ...compareFields(workspace, mapping, candidate),
      ...countedColumns(candidate),
      ...uncountedColumns(workspace, candidate),
      ...(type === 'team' ? squadsAndFixtures(workspace, [a, b]) : []),
    ],
    /** The records that would have to give way if the two were linked. */
    displaced: displacedBy(mapping, a, b).map(view),
    /** Other records of `b`'s provider that `a` could be. */
    rivals: rivals.map(rivalView),
    /** Other records of `a`'s provider that `b` could be. */
    claimants: claimants.map(rivalView),
    twins: rivals.length + claimants.length > 0 ? twinsIn(workspace, mapping, candidate) : undefined,
    isConfirmed: isConfirmed(mapping, a, b),
    weight,
    confidence,
    scores,
    ...stepsOf(workspace, mapping, candidate),
    adjustments,
    reason,
    caution,
  };
}

export function comparison(workspace: Workspace, type: string, a: RecordRef, b: RecordRef) {
  const candidate = workspace.sync.compare(type, a, b);
  if (!candidate) return null;
  const mapping = workspace.mapping(type);
  return {
    ...compare(workspace, mapping, candidate),
    confidence: confidenceAmongRivals(workspace, mapping, candidate),
  };
}

/** Every cell of the rows that a record was read from. */
export function sourceRows(workspace: Workspace, type: string, ref: RecordRef) {
  const rows = workspace.mapping(type).recordOf(ref)?.rows ?? [];
  return {
    total: rows.length,
    rows: rows.slice(0, MAX_SOURCE_ROWS).map(({ origin, line, cells }) => ({
      file: origin.file,
      line,
      cells: origin.headers.map((header, at) => ({ header, value: cells[at] ?? '' })),
    })),
  };
}
