import type { Entity, Flag, Mapping, Status } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import type { ProviderRecord, RecordRef } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { lastValue, perObject } from './cache.ts';
import { describe, fold, nameOf, type RecordView, refOf, teamName } from './describe.ts';
import { fuzzySearch, searchText, wordsOf } from './search.ts';

export interface RowFilter {
  readonly search?: string;
  readonly status?: Status;
  readonly layer?: number;
  /** Part of a team's name, in any provider's spelling. */
  readonly team?: string;
  readonly missing?: string;
  readonly only?: 'adjusted' | 'duplicate' | 'clash' | 'flagged';
}

export interface RowQuery extends RowFilter {
  readonly type: string;
  /** `column` is name, status, confidence, layer, or `provider:` and a provider. */
  readonly sort: { readonly column: string; readonly descending: boolean };
}

export interface MappingRow {
  readonly ref: RecordRef;
  readonly id: string;
  readonly name: string;
  readonly detail: string;
  readonly records: readonly RecordView[];
  readonly status: Status;
  readonly confidence: number | undefined;
  readonly layer: number | undefined;
  readonly badges: readonly string[];
}

/** More than a list of suggestions can usefully hold. Any team can still be typed. */
const MAX_TEAM_CHOICES = 500;

const FLAG_BADGES: Record<Flag['kind'], string> = {
  duplicate: 'duplicate?',
  'entry-error': 'entry error?',
  inconsistent: 'rows disagree',
  contradicted: 'contradicted',
};

/** What deserves a look, by entity. */
const alertsOf = perObject((mapping: Mapping) => {
  const alerts = new Map<Entity | undefined, Set<Flag['kind'] | 'clash'>>();
  const add = (records: readonly ProviderRecord[], kind: Flag['kind'] | 'clash') => {
    for (const entity of records.map((record) => mapping.entityOf(record))) {
      alerts.set(entity, (alerts.get(entity) ?? new Set<typeof kind>()).add(kind));
    }
  };
  for (const { records, kind } of mapping.flags) add(records, kind);
  for (const { kind, subject, candidates } of mapping.questions) {
    if (kind === 'clash') add([subject, ...candidates.map(({ b }) => b)], kind);
  }
  return alerts;
});

/** The record whose name the row goes by: the first in the priority order that has one. */
export function leadOf(workspace: Workspace, mapping: Mapping, { records }: Entity): ProviderRecord {
  const { type } = mapping.schema;
  const field = `${type}_name`;
  const order = workspace.providersFor(type, field);
  const rank = (record: ProviderRecord) =>
    order.indexOf(record.provider) + (record.rows[0]?.values[field] === undefined ? order.length : 0);
  return records.reduce((best, record) => (rank(record) < rank(best) ? record : best));
}

const sortName = perObject((record: ProviderRecord, workspace: Workspace, mapping: Mapping) =>
  mapping.schema.type === 'match'
    ? `${mapping.tidyValue(record, 'match_date') ?? ''} ${fold(nameOf(workspace, mapping, record))}`
    : fold(nameOf(workspace, mapping, record)),
);

function sortKey(workspace: Workspace, mapping: Mapping, entity: Entity, column: string): string | undefined {
  const [weakest] = entity.links;
  // Padding sorts whole numbers by size.
  const padded = (text: string | undefined) => (text && /^\d+$/.test(text) ? text.padStart(20, '0') : text);
  switch (column) {
    case 'name':
      return sortName(leadOf(workspace, mapping, entity), workspace, mapping);
    case 'status':
      return entity.status;
    case 'confidence':
      return weakest?.confidence.toFixed(9);
    case 'layer':
      return padded(weakest?.layer?.toString());
    default:
      return padded(entity.records.find(({ provider }) => column === `provider:${provider}`)?.id);
  }
}

function sorted(workspace: Workspace, mapping: Mapping, entities: readonly Entity[], sort: RowQuery['sort']) {
  const keyed = entities.map((entity) => ({ entity, key: sortKey(workspace, mapping, entity, sort.column) }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return sort.descending ? compareText(b, a) : compareText(a, b);
  });
  return keyed.map(({ entity }) => entity);
}

function teamTest(workspace: Workspace, mapping: Mapping, typed: string): (entity: Entity) => boolean {
  const wanted = fold(typed.trim());
  const named = (fits: (name: string) => boolean) =>
    workspace
      .mapping('team')
      .entities.filter(({ records }) => records.some((team) => fits(fold(teamName(workspace, team)))))
      .flatMap(({ records }) => records);
  // "Dundee" means that club where there is one, and not Dundee United as well.
  const exact = named((name) => name === wanted);
  const teams = new Set(exact.length > 0 ? exact : named((name) => name.includes(wanted)));
  const roles = mapping.schema.teamRoles ?? [];
  return ({ records }) =>
    records.some((record) =>
      roles.some((role) => mapping.teamsOf(record, role).some((team) => teams.has(team))),
    );
}

function filtered(workspace: Workspace, mapping: Mapping, filter: RowFilter): readonly Entity[] {
  const { search = '', status, layer, team, missing, only } = filter;
  const hasAlert = (entity: Entity, ...kinds: (Flag['kind'] | 'clash')[]) =>
    kinds.some((kind) => alertsOf(mapping).get(entity)?.has(kind));
  const special = {
    adjusted: ({ links }: Entity) => links.some(({ adjustments }) => adjustments.length > 0),
    duplicate: (entity: Entity) => hasAlert(entity, 'duplicate', 'entry-error'),
    clash: (entity: Entity) => hasAlert(entity, 'clash'),
    flagged: (entity: Entity) => hasAlert(entity, 'inconsistent', 'contradicted'),
  };
  const isOfTeam = team ? teamTest(workspace, mapping, team) : undefined;
  const entities = mapping.entities.filter(
    (entity) =>
      (!status || entity.status === status) &&
      (layer === undefined || entity.links[0]?.layer === layer) &&
      (!missing || entity.records.every(({ provider }) => provider !== missing)) &&
      (!isOfTeam || isOfTeam(entity)) &&
      (!only || special[only](entity)),
  );
  const words = wordsOf(search);
  if (words.length === 0) return entities;
  const textOf = perObject((entity: Entity) =>
    entity.records.map((record) => searchText(record, workspace, mapping)).join(' '),
  );
  const found = entities.filter((entity) => words.every((word) => textOf(entity).includes(word)));
  if (found.length > 0) return found;
  const byId = entities.filter((entity) => workspace.entityId(mapping.schema.type, entity) === search.trim());
  return byId.length > 0 ? byId : fuzzySearch(entities, textOf, search);
}

function rowOf(workspace: Workspace, mapping: Mapping, entity: Entity): MappingRow {
  const lead = describe(workspace, mapping, leadOf(workspace, mapping, entity));
  const alerts = [...(alertsOf(mapping).get(entity) ?? [])];
  const adjustments = entity.links.flatMap((link) => link.adjustments.map(({ badge }) => badge));
  return {
    ref: refOf(lead),
    id: workspace.entityId(mapping.schema.type, entity),
    name: lead.name,
    detail: lead.detail,
    records: entity.records.map((record) => describe(workspace, mapping, record)),
    status: entity.status,
    confidence: entity.links[0]?.confidence,
    layer: entity.links[0]?.layer,
    badges: [...alerts.map((kind) => (kind === 'clash' ? kind : FLAG_BADGES[kind])), ...new Set(adjustments)],
  };
}

const lastList = lastValue<readonly Entity[]>();

function listOf(workspace: Workspace, query: RowQuery): readonly Entity[] {
  const mapping = workspace.mapping(query.type);
  return lastList([mapping, workspace.settings, JSON.stringify(query)], () =>
    sorted(workspace, mapping, filtered(workspace, mapping, query), query.sort),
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
  const teams = workspace.mapping('team');
  const names = teams.entities
    .slice(0, MAX_TEAM_CHOICES)
    .map((entity) => teamName(workspace, leadOf(workspace, teams, entity)));
  return {
    providers,
    layers: workspace.sync.layers(type).map(({ number, title }) => ({ number, title })),
    teams: schema.teamRoles && [...new Set(names)].sort(compareText),
  };
}
