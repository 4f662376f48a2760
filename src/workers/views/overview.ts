import type { Layer, NameTest } from '../../model/layer.ts';
import type { Entity, Mapping, Status } from '../../model/mapping.ts';
import { describeAuthorships } from '../../model/reports.ts';
import { authorshipsIn, type Workspace } from '../../project/index.ts';
import { perObject } from './cache.ts';
import { confirmedBy, type Confirmer } from './confirmed.ts';
import { isDuplicate } from './entity.ts';

/** A layer with the analyst's changes, and what it found between all providers. */
export interface LayerView extends Pick<Layer, 'number' | 'title'> {
  readonly on: boolean;
  readonly tests: readonly NameTest[];
  readonly days: number | undefined;
  readonly changed: boolean;
  readonly candidates: number;
  readonly links: number;
}

export interface OverviewView {
  readonly type: string;
  readonly plural: string;
  readonly notice: string | undefined;
  readonly entities: number;
  /** The confirmed rows are counted by whose word they rest on. */
  readonly statuses: Readonly<Record<Exclude<Status, 'confirmed'> | Confirmer, number>>;
  /** How those rows were confirmed, such as "40 one by one". */
  readonly confirmations: readonly string[];
  readonly duplicates: number;
  readonly providers: readonly { readonly name: string; readonly entities: number }[];
  /** How many entities have records at exactly these providers, commonest first. */
  readonly coverage: readonly { readonly providers: readonly string[]; readonly entities: number }[];
}

function confirmedIn(mapping: Mapping): Entity[] {
  const confirmed: Entity[] = [];
  if (mapping.coverage.some(({ status }) => status === 'confirmed'))
    for (const entity of mapping.scan()) if (entity.status === 'confirmed') confirmed.push(entity);
  return confirmed;
}

function coverageOf({ coverage }: Mapping): OverviewView['coverage'] {
  const groups = new Map<string, { providers: string[]; entities: number }>();
  for (const part of coverage) {
    const providers = [...new Set(part.providers)];
    const key = providers.join('\n');
    groups.set(key, { providers, entities: part.entities + (groups.get(key)?.entities ?? 0) });
  }
  return [...groups.values()].sort((a, b) => b.entities - a.entities);
}

const countsOf = perObject((mapping: Mapping, { sync }: Workspace) => sync.layerCounts(mapping.schema.type));

/** A view of its own, since it weighs every candidate again and the counts should not wait for that. */
export function layers(workspace: Workspace, type: string): LayerView[] {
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

export function duplicates(workspace: Workspace, type: string): number {
  return workspace.mapping(type).flags.filter(isDuplicate).length;
}

export function overview(workspace: Workspace, type: string): OverviewView {
  const mapping = workspace.mapping(type);
  const statuses = { you: 0, colleagues: 0, import: 0, linked: 0, review: 0, unlinked: 0 };
  for (const { status, entities } of mapping.coverage)
    if (status !== 'confirmed') statuses[status] += entities;
  const confirmed = confirmedIn(mapping);
  for (const entity of confirmed) statuses[confirmedBy(entity, workspace) ?? 'you']++;
  const coverage = coverageOf(mapping);
  return {
    type,
    plural: mapping.schema.plural,
    notice: mapping.notice,
    entities: coverage.reduce((sum, group) => sum + group.entities, 0),
    statuses,
    confirmations: describeAuthorships(authorshipsIn(confirmed)),
    duplicates: duplicates(workspace, type),
    providers: mapping.providers.map((name) => ({
      name,
      entities: coverage.reduce(
        (sum, group) => sum + (group.providers.includes(name) ? group.entities : 0),
        0,
      ),
    })),
    coverage,
  };
}
