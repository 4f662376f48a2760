import type { Entity, Mapping } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import { type RecordRef, refOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { lastValue } from './cache.ts';
import { describe, leadsOf, teamName } from './describe.ts';
import { type Alert, alertsOf, filtered, type RowFilter } from './row-filter.ts';
import { type RowOrder, sortedEntities } from './row-order.ts';
import { describeSettlement } from './settled.ts';

export interface RowQuery extends RowFilter {
  readonly type: string;
  readonly sort: RowOrder;
}

export type MappingRow = ReturnType<typeof rowOf>;

/** More than a list of suggestions can usefully hold. Any team can still be typed. */
const MAX_TEAM_CHOICES = 500;

const BADGES: Record<Alert, string> = {
  clash: 'clash',
  duplicate: 'duplicate?',
  'entry-error': 'entry error?',
  inconsistent: 'rows disagree',
  crowd: 'too many namesakes',
  contradicted: 'contradicted',
};

function rowOf(workspace: Workspace, mapping: Mapping, entity: Entity) {
  const lead = describe(workspace, mapping, leadsOf(workspace, mapping.schema.type)(entity));
  const alerts = [...(alertsOf(mapping).get(entity) ?? [])];
  const adjustments = entity.links.flatMap((link) => link.adjustments.map(({ badge }) => badge));
  return {
    ref: refOf(lead),
    id: workspace.entityId(mapping.schema.type, entity),
    name: lead.name,
    detail: lead.detail,
    records: entity.records.map((record) => describe(workspace, mapping, record)),
    status: entity.status,
    settled: describeSettlement(workspace, mapping, entity),
    confidence: entity.links[0]?.confidence,
    layer: entity.links[0]?.layer,
    badges: [...alerts.map((kind) => BADGES[kind]), ...new Set(adjustments)],
  };
}

const lastList = lastValue<readonly Entity[]>();

function listOf(workspace: Workspace, query: RowQuery): readonly Entity[] {
  const all = sortedEntities(workspace, query.type, query.sort);
  return lastList([all, JSON.stringify(query), workspace.by], () =>
    filtered(workspace, query.type, all, query),
  );
}

/** The row before or after a record's. Where a decision has taken that out of the list, `index` is where it stood. */
export function rowBeside(workspace: Workspace, query: RowQuery, ref: RecordRef, index: number, by: number) {
  const list = listOf(workspace, query);
  const own = workspace.mapping(query.type).entityOf(ref);
  const found = list.findIndex((entity) => entity === own);
  const at = found >= 0 ? found + by : index + Math.min(0, by);
  const record = list[at]?.records[0];
  return record && { ref: refOf(record), index: at };
}

/** A window on the mapping, filtered and sorted. */
export function rows(workspace: Workspace, query: RowQuery, start: number, end: number) {
  const mapping = workspace.mapping(query.type);
  const list = listOf(workspace, query);
  return {
    all: mapping.entities.length,
    total: list.length,
    providers: mapping.providers,
    start,
    rows: list.slice(start, end).map((entity) => rowOf(workspace, mapping, entity)),
  };
}

/** What the table's filters offer. */
export function rowChoices(workspace: Workspace, type: string) {
  const { schema, providers } = workspace.mapping(type);
  const leadOf = leadsOf(workspace, 'team');
  const names = workspace
    .mapping('team')
    .entities.slice(0, MAX_TEAM_CHOICES)
    .map((entity) => teamName(workspace, leadOf(entity)));
  return {
    providers,
    layers: workspace.sync.layers(type).map(({ number, title }) => ({ number, title })),
    teams: schema.teamRoles && [...new Set(names)].sort(compareText),
  };
}
