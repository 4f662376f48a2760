import type { RecordView } from '../../store/types.ts';

export function RecordLabel({ record: { name, id, detail }, title }: { record: RecordView; title?: string }) {
  return (
    <span className="two-lines">
      <span>
        {name} <code>{id}</code>
      </span>
      <small title={title}>{detail}</small>
    </span>
  );
}
