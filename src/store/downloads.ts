import { inTurn, send } from './connection.ts';
import { notify, useApp } from './state.ts';
import type { Format, TableRequest } from './types.ts';

/** Long enough for the browser to have taken the bytes, even behind a "Save as" prompt. */
const KEEP_MS = 60_000;

function download({ name, blob }: { name: string; blob: Blob }): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  notify(`Downloaded ${name}`);
}

export function downloadTables(requests: readonly TableRequest[], format: Format): void {
  inTurn(async () => download(await send('exportTables', requests, format)));
}

/** Every type's mapping as CSV, in one zip. */
export function downloadAllTables(): void {
  const types = useApp.getState().summary?.types ?? [];
  downloadTables(
    types.map(({ type }) => ({ table: 'mapping', type })),
    'csv',
  );
}

export function downloadProject(): void {
  inTurn(async () => download(await send('exportProject', useApp.getState().place.name)));
}
