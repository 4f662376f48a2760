import type { RecordRef } from '../../model/record.ts';
import { count } from '../../model/wording.ts';
import { useView } from '../../store/use-view.ts';

/** The rows that a record was read from, as the provider wrote them. */
export function SourceRows({ type, record: { provider, id } }: { type: string; record: RecordRef }) {
  const view = useView('sourceRows', type, { provider, id });
  return (
    <div className="stack tight">
      {view?.rows.map(({ file, line, cells }, at) => (
        <table key={at}>
          <caption>
            {file}, line {line}
          </caption>
          <tbody>
            {cells.map(({ header, value }, place) => (
              <tr key={place}>
                <th scope="row">{header || `Column ${place + 1}`}</th>
                <td>{value}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      {view && view.total > view.rows.length && (
        <small>And {count(view.total - view.rows.length, 'more row')}.</small>
      )}
    </div>
  );
}
