// A team that no file lists is the rows that name it, whichever column they name it in.
import { addTo, groupBy, increment } from '../../model/collections.ts';
import type { ProviderRecord } from '../../model/record.ts';
import type { Identity } from '../log/entries.ts';
import { identityOf, isNamed, nameKey, namesFit } from '../records/identity.ts';
import { type Listing, placeOfRow, readCell } from './listing.ts';
import type { FormerRecord } from './snapshot.ts';

/** Two sets that share so much are one, but for rows that either reading set aside. */
const NEARLY_ALL = 0.8;

/** The one column of a list of matches names a team in half of its rows. */
const ONE_SIDE = 0.4;

/** A club with a player or two has the same rows as a nation by chance, and so have a club or two. */
const BEYOND_CHANCE = 3;

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((value) => b.has(value)).length;
  return shared / (a.size + b.size - shared);
}

/** By id, the rows of teams that have no snapshot: from the column that holds their ids better than today's does. */
function rowsByColumn(formers: readonly FormerRecord[], teams: readonly ProviderRecord[], listing: Listing) {
  const ids = new Set(formers.map(({ id }) => id));
  const own = teams.filter(({ provider }) => provider === formers[0]?.provider);
  const today = likeness(ids, new Set(own.map(({ id }) => id)));
  if (today === 1) return undefined;
  const rows = [...new Set(teams.flatMap((team) => listing.rowsOf(team)))];
  const columns = [...groupBy(rows, ({ origin }) => origin)].flatMap(([{ headers }, table]) =>
    headers.map((_, at) => {
      const cells = [...new Set(table.map((row) => row.cells[at]))];
      const read = cells.length > 2 * ids.size + 1 ? [] : cells.map((cell) => readCell(cell)).filter(Boolean);
      return { table, at, share: likeness(ids, new Set(read)) };
    }),
  );
  const [best] = columns.sort((a, b) => b.share - a.share);
  if (!best || best.share < NEARLY_ALL || best.share <= today) return undefined;
  const places = new Map<string, string[]>();
  for (const row of best.table) addTo(places, readCell(row.cells[best.at]), placeOfRow(row));
  return places;
}

/** `named` has, for each of a former team's rows, the teams that it now names. */
function teamOfRows(former: FormerRecord, named: readonly (readonly ProviderRecord[])[], listing: Listing) {
  const counts = new Map<ProviderRecord, number>();
  for (const team of named.flat()) increment(counts, team);
  const own = listing.recordOf(former);
  const stillRead = named.filter(({ length }) => length > 0).length;
  if (own && (counts.get(own) ?? -1) >= stillRead * NEARLY_ALL) return own;
  const [[team, shared] = [], [, next] = []] = [...counts].sort(([, a], [, b]) => b - a);
  // The rows of one fixture name both its sides alike.
  if (!team || !shared || shared === next || !listing.isImplied(team)) return undefined;
  return shared >= named.length * NEARLY_ALL && shared >= listing.rowsOf(team).length * ONE_SIDE
    ? team
    : undefined;
}

/**
 * The teams that now stand where these stood. `holders` gives the teams that a row names,
 * and `providersFor` what a provider may now be called.
 */
export function followTeams(
  formers: readonly FormerRecord[],
  listing: Listing,
  holders: (place: string) => readonly ProviderRecord[],
  providersFor: (provider: string) => readonly string[],
): Map<FormerRecord, ProviderRecord> {
  const implied = groupBy(
    listing.records.filter((team) => listing.isImplied(team)),
    ({ provider }) => provider,
  );
  const followed = new Map<FormerRecord, ProviderRecord>();
  for (const [provider, own] of groupBy(formers, (former) => former.provider)) {
    const recovered = own.some(({ rows }) => rows)
      ? undefined
      : rowsByColumn(
          own,
          providersFor(provider).flatMap((name) => implied.get(name) ?? []),
          listing,
        );
    const pairs = own.flatMap((former) => {
      const rows = former.rows ?? recovered?.get(former.id) ?? [];
      const team = teamOfRows(former, rows.map(holders), listing);
      if (!team) return [];
      const now = identityOf(listing.schema, team);
      const isAlike = (was: Identity) =>
        nameKey(was) === nameKey(now) || (rows.length >= BEYOND_CHANCE && namesFit(was, now));
      const isRenamed = isNamed(former.was) && isNamed(now) && !isAlike(former.was);
      return { former, team, isRenamed };
    });
    // Where most teams have the same rows under other names, the column spells them in another way.
    const renamed = pairs.filter(({ isRenamed }) => isRenamed).length;
    const isRespelt = renamed * 2 > own.length && renamed >= BEYOND_CHANCE;
    for (const { former, team, isRenamed } of pairs) if (isRespelt || !isRenamed) followed.set(former, team);
  }
  return followed;
}
