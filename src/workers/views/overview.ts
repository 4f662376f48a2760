import type { Mapping } from '../../model/mapping.ts';
import { describeAuthorships } from '../../model/reports.ts';
import type { Workspace } from '../../project/index.ts';
import { perObject } from './cache.ts';
import { combinationsOf, sharesByProvider } from './coverage.ts';
import { isDuplicate } from './entity.ts';
import { settlementsIn, SETTLERS } from './settled.ts';

export type LayerView = ReturnType<typeof layers>[number];
export type OverviewView = ReturnType<typeof overview>;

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

/** All of its figures but the duplicates count rows of the mapping. */
export function overview(workspace: Workspace, type: string) {
  const mapping = workspace.mapping(type);
  const settlements = settlementsIn(workspace, mapping);
  const crowded = mapping.flags.flatMap(({ kind, records }) => (kind === 'crowd' ? records : []));
  return {
    type,
    plural: mapping.schema.plural,
    notice: mapping.notice,
    entities: mapping.coverage.reduce((sum, { entities }) => sum + entities, 0),
    providers: sharesByProvider(mapping),
    combinations: combinationsOf(mapping),
    settled: SETTLERS.flatMap((settler) => {
      const own = settlements.filter((settlement) => settlement.settler === settler);
      // How they were settled, such as "12 in bulk by Ana", where there is more to say than the count does.
      const authorships = own.map(({ authorship }) => authorship);
      const isPlain =
        settler === 'import' || (settler === 'you' && authorships.every(({ how }) => how === 'singly'));
      const ways = isPlain ? [] : describeAuthorships(authorships);
      return own.length > 0 ? { settler, entities: own.length, ways } : [];
    }),
    crowded: new Set(crowded.map((record) => mapping.entityOf(record))).size,
    duplicates: duplicates(workspace, type),
  };
}
