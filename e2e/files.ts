// The files that the tests drop. All names and ids are invented.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { TEAMSHEET } from '../scripts/workbench.js';

const SAMPLE = fileURLToPath(new URL('../public/sample/', import.meta.url));

export const SAMPLE_FILES = readdirSync(SAMPLE)
  .filter((name) => name.endsWith('.csv'))
  .map((name) => SAMPLE + name);

export function file(name: string, content: string | Uint8Array) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}

export const ALPHA = `alpha_player_id,player_name,birth_date,team_name
a1,Edwin Marlowe,1994-03-17,Harbour Town
a2,Tobias Renwick,1998-11-23,Harbour Town
a3,Casimir Dunleavy,1991-07-30,Harbour Town
a4,Leopold Ashgrove,2000-01-19,Harbour Town
`;

export const BETA = `beta_player_id,player_name,birth_date,team_name
b1,Edwin Marlowe,1994-03-17,Harbour Town
b2,Tobias Renwick,1998-11-23,Harbour Town
b3,Casimir Dunleavy,1991-07-30,Harbour Town
b5,Ignatius Pell,1987-05-14,Harbour Town
`;

export const PAIR = [file('alpha.csv', ALPHA), file('beta.csv', BETA)];

/** What the command line prints. */
export function teamsheet(...args: string[]) {
  return execFileSync(process.execPath, [TEAMSHEET, ...args], { stdio: 'pipe' });
}
