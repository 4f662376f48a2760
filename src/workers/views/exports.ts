import { mergedFieldsOf } from '../../model/schema.ts';
import type { TableRequest, Workspace } from '../../project/index.ts';

const PREVIEW_ROWS = 6;

export function preview(workspace: Workspace, request: TableRequest) {
  const table = workspace.table(request);
  const rows: (readonly string[])[] = [];
  for (const row of table.rows) {
    if (rows.push(row) === PREVIEW_ROWS) break;
  }
  return { name: table.name, columns: table.columns, rows };
}

/** The files that ids can be joined on to, and each field's order of providers. `*` is every other field. */
export function exportChoices(workspace: Workspace, type: string) {
  const fields = [{ name: '*', label: 'All fields' }, ...mergedFieldsOf(workspace.mapping(type).schema)];
  return {
    files: workspace.reading.reports.filter(({ counts }) => counts[type]).map(({ file }) => file),
    priorities: fields.map(({ name, label }) => ({
      field: name,
      label,
      providers: workspace.providersFor(type, name),
    })),
  };
}
