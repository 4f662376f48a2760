import { overlap } from '../../model/collections.ts';
import type { EvidenceColumn } from '../../model/evidence-column.ts';
import type { Evidence, SyncContext } from '../comparison.ts';
import type { SharedColumns } from '../evidence/shared-columns/index.ts';
import type { Candidates } from '../layers/candidates.ts';

interface Fitted {
  readonly candidates: Candidates;
  readonly sharedColumns: SharedColumns;
  readonly optional: readonly Evidence[];
  readonly context: SyncContext;
}

/** False for a field that only one provider has. */
function hasCounted({ pairs, index }: Candidates, evidence: Evidence): boolean {
  const at = pairs.evidence.indexOf(evidence);
  return at >= 0 && index.all().some((pair) => pairs.level(pair, at) !== undefined);
}

/** One header may be shared with several providers. It is switched as one, so it is listed once. */
function joinedByName(columns: readonly EvidenceColumn[]): EvidenceColumn[] {
  let joined: EvidenceColumn[] = [];
  for (const column of columns) {
    const parts = [...joined.filter(({ names }) => overlap(names, column.names)), column];
    const whole: EvidenceColumn = {
      ...parts[0]!,
      names: [...new Set(parts.flatMap(({ names }) => names))],
      on: parts.some(({ on }) => on),
      pairings: parts.flatMap(({ pairings }) => pairings),
    };
    joined = [...joined.filter((one) => !parts.includes(one)), whole];
  }
  return joined;
}

/** The type's own optional evidence that the files have, then the shared columns. */
export function evidenceColumnsOf({
  candidates,
  sharedColumns,
  optional,
  context: { ignored },
}: Fitted): EvidenceColumn[] {
  const fields = optional
    .filter((evidence) => ignored.includes(evidence.id) || hasCounted(candidates, evidence))
    .map(({ id, label }): EvidenceColumn => ({
      label,
      kind: 'field',
      names: [id],
      on: !ignored.includes(id),
      pairings: [],
    }));
  const found = [...fields, ...joinedByName(sharedColumns.list())];
  const absent = ignored
    .filter((name) => !found.some(({ names }) => names.includes(name)))
    .map((name): EvidenceColumn => ({ label: name, kind: 'absent', names: [name], on: false, pairings: [] }));
  return [...found, ...absent];
}
