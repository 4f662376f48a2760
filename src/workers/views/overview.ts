import type { Entity, Mapping } from '../../model/mapping.ts';
import { describeAuthorships } from '../../model/reports.ts';
import { authorshipsIn, type Workspace } from '../../project/index.ts';
import { perObject } from './cache.ts';
import { confirmedBy } from './confirmed.ts';
import { isDuplicate } from './entity.ts';

export type LayerView = ReturnType<typeof layers>[number];
export type OverviewView = ReturnType<typeof overview>;

function confirmedIn(mapping: Mapping): Entity[] {
  const confirmed: Entity[] = [];
  if (mapping.coverage.some(({ status }) => status === 'confirmed'))
    for (const entity of mapping.scan()) if (entity.status === 'confirmed') confirmed.push(entity);
  return confirmed;
}

/** How many entities have records at exactly these providers, commonest first. */
function coverageOf({ coverage }: Mapping) {
  const groups = new Map<string, { providers: string[]; entities: number }>();
  for (const part of coverage) {
    const providers = [...new Set(part.providers)];
    const key = providers.join('\n');
    groups.set(key, { providers, entities: part.entities + (groups.get(key)?.entities ?? 0) });
  }
  return [...groups.values()].sort((a, b) => b.entities - a.entities);
}

const countsOf = perObject((mapping: Mapping, { sync }: Workspace) => sync.layerCounts(mapping.schema.type));

/**
 * The layers with the analyst's changes, and what each found between all providers. A view of its own, since
 * it weighs every candidate again and the counts should not wait for that.
 */
export function layers(workspace: Workspace, type: string) {
  const counts = countsOf(workspace.mapping(type), workspace);
  return workspace.sync.layers(type).map(({ number, title, names, date }) => {
    const change = workspace.settings.layers[type]?.[number];
    const sum = (field: 'candidates' | 'links') =>
      counts.reduce((total, count) => total + (count.layer === number ? count[field] : 0), 0);
    return {
      number,
      title,
      on: !change?.off,
      tests: change?.tests ?? names?.tests ?? [],
      days: change?.days ?? date?.days,
      changed: change !== undefined,
      candidates: sum('candidates'),
      links: sum('links'),
    };
  });
}

export function evidenceColumns(workspace: Workspace, type: string) {
  return workspace.evidenceColumns(type);
}

export function duplicates(workspace: Workspace, type: string): number {
  return workspace.mapping(type).flags.filter(isDuplicate).length;
}

export function overview(workspace: Workspace, type: string) {
  const mapping = workspace.mapping(type);
  // The confirmed rows are counted by whose word they rest on.
  const statuses = { you: 0, colleagues: 0, import: 0, linked: 0, review: 0, unlinked: 0 };
  for (const { status, entities } of mapping.coverage)
    if (status !== 'confirmed') statuses[status] += entities;
  const confirmed = confirmedIn(mapping);
  for (const entity of confirmed) statuses[confirmedBy(entity, workspace) ?? 'you']++;
  const coverage = coverageOf(mapping);
  const entitiesIn = (groups: typeof coverage) => groups.reduce((sum, { entities }) => sum + entities, 0);
  return {
    type,
    plural: mapping.schema.plural,
    notice: mapping.notice,
    crowded: mapping.flags.filter(({ kind }) => kind === 'crowd').length,
    entities: entitiesIn(coverage),
    statuses,
    /** How those rows were confirmed, such as "40 one by one". */
    confirmations: describeAuthorships(authorshipsIn(confirmed)),
    duplicates: duplicates(workspace, type),
    providers: mapping.providers.map((name) => ({
      name,
      entities: entitiesIn(coverage.filter(({ providers }) => providers.includes(name))),
    })),
    coverage,
  };
}
