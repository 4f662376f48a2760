import { readdirSync, readFileSync } from 'node:fs';
import { file, workspaceOf } from '../project/helpers.ts';

const SAMPLE = new URL('../../public/sample/', import.meta.url);

export function openSample() {
  const names = readdirSync(SAMPLE).filter((name) => name.endsWith('.csv'));
  return workspaceOf(...names.map((name) => ({ name, bytes: readFileSync(new URL(name, SAMPLE)) })));
}

/** Invented players, by provider. Ids are the provider's initial and the row's number. */
export function openPlayers(header, rowsByProvider) {
  const files = Object.entries(rowsByProvider).map(([provider, rows]) => {
    const lines = rows.map((row, at) => `${provider[0]}${at + 1},${row}`);
    return file(`${provider}.csv`, [`${provider}_player_id,${header}`, ...lines].join('\n'));
  });
  return workspaceOf(...files);
}

/** The best pair of the first question whose subject has this in its name. */
export function pairOn(workspace, name, type = 'player') {
  const mapping = workspace.mapping(type);
  const { a, b } = mapping.questions.find(({ subject }) =>
    mapping.tidyValue(subject, `${type}_name`).includes(name),
  ).candidates[0];
  return { type, a, b, provider: b.provider };
}
