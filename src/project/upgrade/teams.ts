// A team that no file lists is the rows that name it, whichever column they name it in.
import { addTo, commonest, groupBy } from '../../model/collections.ts';
import type { ProviderRecord } from '../../model/record.ts';
import { identityOf, isNamed, namesFit } from '../identity.ts';
import { type Listing, placeOfRow } from './listing.ts';
import { readCell } from './proof.ts';
import type { Former } from './snapshot.ts';

/** Two sets that share so much are one, but for rows that either reading set aside. */
const NEARLY_ALL = 0.8;

/** The one column of a list of matches names a team in half of its rows. */
const ONE_SIDE = 0.4;

/** Two ids are found in some column by chance. */
const LEAST_IDS = 3;

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((value) => b.has(value)).length;
  return shared / (a.size + b.size - shared);
}

/** By id, the rows of teams that have no snapshot: from the column that holds their ids better than today's does. */
function rowsByColumn(formers: readonly Former[], teams: readonly ProviderRecord[], listing: Listing) {
  const ids = new Set(formers.map(({ id }) => id));
  const today = likeness(ids, new Set(teams.map(({ id }) => id)));
  if (ids.size < LEAST_IDS || today === 1) return undefined;
  const rows = [...new Set(teams.flatMap((team) => listing.rowsOf(team)))];
  const columns = [...groupBy(rows, ({ origin }) => origin)].flatMap(([{ headers }, own]) =>
    headers.map((_, at) => {
      const cells = new Set(own.map((row) => row.cells[at]));
      const share =
        cells.size > 2 * ids.size ? 0 : likeness(ids, new Set([...cells].map((cell) => readCell(cell))));
      return { own, at, share };
    }),
  );
  const [best] = columns.sort((a, b) => b.share - a.share);
  if (!best || best.share < NEARLY_ALL || best.share <= today) return undefined;
  const places = new Map<string, string[]>();
  for (const row of best.own) addTo(places, readCell(row.cells[best.at]), placeOfRow(row));
  return places;
}

/** The teams that now stand where these stood. `holders` gives the teams that a row names. */
export function followTeams(
  formers: readonly Former[],
  listing: Listing,
  holders: (place: string) => readonly ProviderRecord[],
): Map<Former, ProviderRecord> {
  const implied = groupBy(
    listing.records.filter((team) => listing.isImplied(team)),
    ({ provider }) => provider,
  );
  const followed = new Map<Former, ProviderRecord>();
  for (const [provider, own] of groupBy(formers, (former) => former.provider)) {
    const recovered = own.some(({ rows }) => rows)
      ? undefined
      : rowsByColumn(own, implied.get(provider) ?? [], listing);
    const pairs = own.flatMap((former) => {
      const rows = former.rows ?? recovered?.get(former.id) ?? [];
      const named = rows.flatMap(holders);
      const team = commonest(named);
      if (!team || !listing.isImplied(team)) return [];
      const shared = named.filter((one) => one === team).length;
      // The rows of one fixture name both its sides alike.
      const isTie = named.length === 2 * shared && new Set(named).size === 2;
      const isSame = shared >= rows.length * NEARLY_ALL && shared >= listing.rowsOf(team).length * ONE_SIDE;
      const now = identityOf(listing.schema, team);
      const isRenamed = isNamed(former.was) && isNamed(now) && !namesFit(former.was, now);
      return isSame && !isTie ? { former, team, isRenamed } : [];
    });
    // Where most teams have the same rows under other names, the column spells them in another way.
    const renamed = pairs.filter(({ isRenamed }) => isRenamed).length;
    const isRespelt = renamed * 2 > own.length && renamed >= LEAST_IDS;
    for (const { former, team, isRenamed } of pairs) if (isRespelt || !isRenamed) followed.set(former, team);
  }
  return followed;
}
