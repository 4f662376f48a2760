import type { ReactNode } from 'react';

interface Props {
  label: string;
  columns: readonly string[];
  rows: readonly (readonly ReactNode[])[];
}

/** A short table to read, which scrolls by itself where it is wide. */
export function DataTable({ label, columns, rows }: Props) {
  return (
    <div className="data-table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column, at) => (
              <th key={at} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
