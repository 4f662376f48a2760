import { readdirSync, readFileSync } from 'node:fs';
import { Workspace } from '../../src/project/index.ts';
import { file } from '../project/helpers.ts';

const SAMPLE = new URL('../../public/sample/', import.meta.url);

export async function openSample() {
  const workspace = await Workspace.open();
  const names = readdirSync(SAMPLE).filter((name) => name.endsWith('.csv'));
  await workspace.addFiles(names.map((name) => ({ name, bytes: readFileSync(new URL(name, SAMPLE)) })));
  return workspace;
}

/** Invented players, by provider. Ids are the provider's initial and the row's number. */
export async function openPlayers(header, rowsByProvider) {
  const workspace = await Workspace.open();
  await workspace.addFiles(
    Object.entries(rowsByProvider).map(([provider, rows]) =>
      file(
        `${provider}.csv`,
        [`${provider}_player_id,${header}`, ...rows.map((row, at) => `${provider[0]}${at + 1},${row}`)].join(
          '\n',
        ),
      ),
    ),
  );
  return workspace;
}

/** The best pair of the first question whose subject has this in its name. */
export function pairOn(workspace, name, type = 'player') {
  const mapping = workspace.mapping(type);
  const { a, b } = mapping.questions.find(({ subject }) =>
    mapping.tidyValue(subject, `${type}_name`).includes(name),
  ).candidates[0];
  return { type, a, b, provider: b.provider };
}
