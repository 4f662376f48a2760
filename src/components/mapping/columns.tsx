import './columns.css';
import { createColumnHelper, rowSortingFeature, tableFeatures } from '@tanstack/react-table';
import { capitalise } from '../../model/wording.ts';
import type { MappingRow } from '../../store/types.ts';
import { Badge, StatusBadge } from '../parts/Badge.tsx';
import { percent } from '../parts/format.ts';

export const features = tableFeatures({ rowSortingFeature });

const helper = createColumnHelper<typeof features, MappingRow>();

const NONE = <span className="muted">–</span>;

function nameCell({ name, detail, badges }: MappingRow) {
  return (
    <button type="button" className="two-lines row-opener" aria-haspopup="dialog">
      <strong>{name}</strong>
      <span className="row-detail">
        {detail && <small className="clip">{detail}</small>}
        {badges[0] && (
          <Badge tone="warn">
            {badges[0]}
            {badges.length > 1 && ` and ${badges.length - 1} more`}
          </Badge>
        )}
      </span>
    </button>
  );
}

function providerCell({ records }: MappingRow, provider: string) {
  const own = records.filter((record) => record.provider === provider);
  if (own.length === 0) return NONE;
  const ids = own.map(({ id }) => id).join(', ');
  return (
    <span className="two-lines">
      <code title={ids}>{ids}</code>
      <small title={own[0]?.name}>{own[0]?.name !== own[0]?.id && own[0]?.name}</small>
    </span>
  );
}

function statusCell({ status, settled }: MappingRow) {
  return (
    <span className="status-cell">
      <StatusBadge status={status} />
      {settled && (
        <small className="clip" title={settled}>
          {settled}
        </small>
      )}
    </span>
  );
}

/** The ids are those that the worker sorts by. */
export function columnsFor(type: string, providers: readonly string[]) {
  return helper.columns([
    helper.accessor('name', { header: capitalise(type), cell: ({ row }) => nameCell(row.original) }),
    ...providers.map((provider) =>
      helper.accessor('records', {
        id: `provider:${provider}`,
        header: provider,
        cell: ({ row }) => providerCell(row.original, provider),
      }),
    ),
    helper.accessor('status', {
      header: 'Status',
      cell: ({ row }) => statusCell(row.original),
    }),
    helper.accessor('confidence', {
      header: 'Confidence',
      cell: ({ row: { original } }) =>
        original.confidence === undefined ? NONE : percent(original.confidence),
    }),
    helper.accessor('layer', { header: 'Layer', cell: ({ row }) => row.original.layer ?? NONE }),
  ]);
}
