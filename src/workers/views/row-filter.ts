import type { Entity, Flag, Mapping, Status } from '../../model/mapping.ts';
import type { ProviderRecord } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { perObject } from './cache.ts';
import { type Share, shareOf } from './coverage.ts';
import { fold, teamName } from './describe.ts';
import { fuzzySearch, wordsOf } from './fuzzy.ts';
import { membersOf } from './members.ts';
import { searchTexts } from './search.ts';
import { settlementOf, type Settler } from './settled.ts';

export interface RowFilter {
  readonly search?: string;
  /** A settler stands for the rows that they have settled, whatever the status. */
  readonly status?: Status | Settler;
  readonly layer?: number;
  /** Part of a team's name, in any provider's spelling. */
  readonly team?: string;
  /** The rows that lack a provider, or those in which its record has fared in one way. */
  readonly coverage?: { readonly provider: string; readonly share: Share | 'missing' };
  readonly only?: 'adjusted' | 'duplicate' | 'clash' | 'flagged' | 'crowd';
}

export type Alert = Flag['kind'] | 'clash';

/** What deserves a look, by entity. */
export const alertsOf = perObject((mapping: Mapping) => {
  const alerts = new Map<Entity | undefined, Set<Alert>>();
  const add = (records: readonly ProviderRecord[], kind: Alert) => {
    for (const entity of records.map((record) => mapping.entityOf(record))) {
      alerts.set(entity, (alerts.get(entity) ?? new Set<Alert>()).add(kind));
    }
  };
  for (const { records, kind } of mapping.flags) add(records, kind);
  for (const { kind, subject, candidates } of mapping.questions) {
    if (kind === 'clash') add([subject, ...candidates.map(({ b }) => b)], kind);
  }
  return alerts;
});

function entitiesOfTeam(workspace: Workspace, mapping: Mapping, typed: string): Set<Entity | undefined> {
  const wanted = fold(typed.trim());
  const named = (fits: (name: string) => boolean) =>
    workspace
      .mapping('team')
      .entities.filter(({ records }) => records.some((team) => fits(fold(teamName(workspace, team)))))
      .flatMap(({ records }) => records);
  // "Dundee" means that club where there is one, and not Dundee United as well.
  const exact = named((name) => name === wanted);
  const teams = exact.length > 0 ? exact : named((name) => name.includes(wanted));
  const members = teams.flatMap((team) => membersOf(workspace, mapping.schema.type, team));
  return new Set(members.map((record) => mapping.entityOf(record)));
}

/** The rows that have every word; failing that, the row with this id; failing that, near spellings. */
function searched(workspace: Workspace, type: string, entities: readonly Entity[], search: string): Entity[] {
  const words = wordsOf(search);
  const byRecord = searchTexts(workspace, type);
  const texts = entities.map(({ records }) => records.map((record) => byRecord.get(record)).join(' '));
  const found = entities.filter((_, at) => words.every((word) => texts[at]?.includes(word)));
  if (found.length > 0) return found;
  const byId = search.includes('-')
    ? entities.filter((entity) => workspace.entityId(type, entity) === search)
    : [];
  return byId.length > 0 ? byId : fuzzySearch(entities, texts, search);
}

function shareAt(provider: string, { records, status }: Entity): Share | 'missing' {
  const providers = records.map((record) => record.provider);
  return providers.includes(provider) ? shareOf(status, providers) : 'missing';
}

export function filtered(workspace: Workspace, type: string, all: readonly Entity[], filter: RowFilter) {
  const { search = '', status, layer, team, coverage, only } = filter;
  const mapping = workspace.mapping(type);
  const hasAlert = (entity: Entity, ...kinds: Alert[]) =>
    kinds.some((kind) => alertsOf(mapping).get(entity)?.has(kind));
  const special = {
    adjusted: ({ links }: Entity) => links.some(({ adjustments }) => adjustments.length > 0),
    duplicate: (entity: Entity) => hasAlert(entity, 'duplicate', 'entry-error'),
    clash: (entity: Entity) => hasAlert(entity, 'clash'),
    crowd: (entity: Entity) => hasAlert(entity, 'crowd'),
    flagged: (entity: Entity) => hasAlert(entity, 'inconsistent', 'contradicted'),
  };
  const ofTeam = team ? entitiesOfTeam(workspace, mapping, team) : undefined;
  const entities = all.filter(
    (entity) =>
      (!status || entity.status === status || settlementOf(workspace, mapping, entity)?.settler === status) &&
      (!coverage || shareAt(coverage.provider, entity) === coverage.share) &&
      (!ofTeam || ofTeam.has(entity)) &&
      (!only || special[only](entity)) &&
      (layer === undefined || entity.links[0]?.layer === layer),
  );
  return search.trim() ? searched(workspace, type, entities, search.trim()) : entities;
}
