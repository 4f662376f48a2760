import { addTo, groupBy, lazy } from '../../model/collections.ts';
import { isSameRef, type ProviderRecord } from '../../model/record.ts';
import { datesFit, identityChange, isNamed, isSameIdentity } from '../identity.ts';
import type { Identity } from '../project.ts';
import { type Listing, placeOfRow } from './listing.ts';
import { NameIndex } from './names.ts';
import { proven } from './proof.ts';
import type { Former } from './snapshot.ts';
import { followTeams } from './teams.ts';

/** Where a former record is among the present ones. */
export interface Whereabouts {
  /**
   * `proven`: its row or its id shows which it is. `likely`: only its name, or its id without its name, does.
   * `split`: its rows are now several records. `lost`: it is one of `records`, if any.
   */
  readonly how: 'proven' | 'likely' | 'split' | 'lost';
  readonly records: readonly ProviderRecord[];
}

/** One for each digit key. */
const MOST_HEIRS = 9;

/** Another time zone moves a match by so much at most. */
const ONE_DAY_MS = 24 * 60 * 60 * 1000;

const NAMELESS: Identity = { names: [''] };

function isSameDay(a: Identity, b: Identity): boolean {
  return datesFit(a, b) || Math.abs(Date.parse(a.date ?? '') - Date.parse(b.date ?? '')) <= ONE_DAY_MS;
}

/** Finds former records among the present ones, by the strongest sign first. */
class Search {
  readonly found = new Map<Former, Whereabouts>();
  readonly #formers: readonly Former[];
  readonly #listing: Listing;
  readonly #names: NameIndex;
  /** The records that bear each former one's name. */
  readonly #bearers = new Map<Former, readonly ProviderRecord[]>();
  readonly #byPlace = lazy(() => {
    const byPlace = new Map<string, ProviderRecord[]>();
    for (const record of this.#listing.records)
      for (const row of this.#listing.rowsOf(record)) addTo(byPlace, placeOfRow(row), record);
    return byPlace;
  });

  constructor(formers: readonly Former[], listing: Listing) {
    this.#formers = formers;
    this.#listing = listing;
    this.#names = new NameIndex(
      listing,
      formers.flatMap(({ was }) => was ?? []),
    );
  }

  /** Under the same id and name, as most are. */
  inPlace(): void {
    for (const former of this.#open()) {
      const own = this.#listing.recordOf(former);
      if (!own || !isNamed(former.was) || !isSameIdentity(former.was, this.#names.identityOf(own))) continue;
      // Two namesakes may have changed places.
      const holders = this.#listing.isImplied(own) ? [] : this.#holders(former);
      if (holders.includes(own) || !holders.some((one) => this.#bears(one, former)))
        this.#take(former, [own]);
    }
  }

  byRows(): void {
    if (this.#listing.schema.type === 'team' && this.#open().length > 0) {
      const teams = followTeams(this.#formers, this.#listing, (place) => this.#byPlace().get(place) ?? []);
      for (const [former, team] of teams) if (!this.found.has(former)) this.#take(former, [team]);
    }
    for (const former of this.#open()) {
      const holders = this.#holders(former).filter((one) => this.#bears(one, former));
      const own = holders.filter((record) => isSameRef(record, former));
      if (!holders.some((one) => this.#listing.isImplied(one)))
        this.#take(former, own.length > 0 ? own : holders);
    }
  }

  /** `lookUp` gives the records to try. A provider that has gone may be any that no former record has. */
  byProof(lookUp: 'namesakes' | 'bearers'): void {
    const known = new Set(this.#formers.map(({ provider }) => provider));
    const present = new Set(this.#listing.records.map(({ provider }) => provider));
    const claims = this.#open().flatMap((former) => {
      const mayBe = ({ provider }: ProviderRecord) =>
        present.has(former.provider) ? provider === former.provider : !known.has(provider);
      const records = isNamed(former.was) ? this.#names[lookUp](former.was).filter(mayBe) : [];
      if (!this.#bearers.get(former)?.length) this.#bearers.set(former, records);
      return records.map((record) => ({ former, record }));
    });
    const isOwn = ({ former, record }: (typeof claims)[number]) => former.id === record.id;
    const sure = [
      ...claims.filter(isOwn),
      ...proven(
        claims.filter((claim) => !isOwn(claim)),
        this.#listing,
      ),
    ];
    for (const [former, own] of groupBy(sure, (claim) => claim.former)) {
      const records = own.map(({ record }) => record);
      const dated = records.filter((record) => this.#isDatedAlike(record, former));
      this.#take(former, dated.length > 0 ? dated : records);
    }
  }

  /** The one free record of that name and date, which no other former record wants. */
  byName(): void {
    const taken = this.#taken();
    const wishes = this.#open().flatMap((former) => {
      const free = (this.#bearers.get(former) ?? []).filter(
        (record) =>
          record.provider === former.provider && !taken.has(record) && this.#isDatedAlike(record, former),
      );
      const sameDay = free.filter((record) =>
        datesFit(former.was ?? NAMELESS, this.#names.identityOf(record)),
      );
      const best = sameDay.length > 0 ? sameDay : free;
      return best.map((record) => ({ former, record, isOnly: best.length === 1 }));
    });
    for (const [record, [wish, rival]] of groupBy(wishes, (one) => one.record))
      if (wish?.isOnly && !rival) this.#take(wish.former, [record], 'likely');
  }

  /** A name that is read quite differently, as under another encoding, leaves the row or the id to go by. */
  byPlaceAlone(): void {
    const taken = this.#taken();
    for (const formers of groupBy(this.#formers, ({ provider }) => provider).values()) {
      const standing = (former: Former): readonly ProviderRecord[] =>
        former.rows ? this.#holders(former) : [this.#listing.recordOf(former) ?? []].flat();
      const located = formers.filter((former) => this.found.has(former));
      const unmoved = located.filter((one) => standing(one).some((record) => this.#isFoundAs(one, record)));
      const isSteady = unmoved.length * 2 > located.length;
      for (const former of formers.filter((one) => !this.found.has(one))) {
        const [record, rival] = standing(former);
        if (!record || rival || taken.has(record)) continue;
        const isOwn = isSameRef(record, former);
        if (this.#listing.isImplied(record) && !isOwn) continue;
        const fits = identityChange(former.was, this.#names.identityOf(record)) === 'none';
        if (isSteady || (fits && (isOwn || isNamed(former.was))) || (isOwn && former.rows))
          this.#take(former, [record], 'likely');
      }
    }
  }

  giveUp(): void {
    const taken = this.#taken();
    for (const former of this.#open()) {
      const near =
        this.#listing.schema.type === 'team' ? [] : this.#holders(former).filter((one) => !taken.has(one));
      const records = [...new Set([...(this.#bearers.get(former) ?? []), ...near])];
      this.found.set(former, { how: 'lost', records: records.slice(0, MOST_HEIRS) });
    }
  }

  #open(): Former[] {
    return this.#formers.filter((former) => !this.found.has(former));
  }

  #taken(): Set<ProviderRecord> {
    return new Set([...this.found.values()].flatMap(({ records }) => records));
  }

  #take(former: Former, records: readonly ProviderRecord[], how: 'proven' | 'likely' = 'proven'): void {
    if (records.length > 0) this.found.set(former, { how: records.length > 1 ? 'split' : how, records });
  }

  #isFoundAs(former: Former, record: ProviderRecord): boolean {
    return this.found.get(former)?.records.includes(record) ?? false;
  }

  /** The records that its rows now belong to. */
  #holders({ rows = [] }: Former): ProviderRecord[] {
    return [...new Set(rows.flatMap((place) => this.#byPlace().get(place) ?? []))];
  }

  #bears(record: ProviderRecord, { was = NAMELESS }: Former): boolean {
    return this.#names.bears(record, was);
  }

  #isDatedAlike(record: ProviderRecord, { was = NAMELESS }: Former): boolean {
    return isSameDay(was, this.#names.identityOf(record));
  }
}

/** Says of each former record which present one it is, where the same bytes have been read in another way. */
export function locate(formers: readonly Former[], listing: Listing): Map<Former, Whereabouts> {
  const search = new Search(formers, listing);
  search.inPlace();
  search.byRows();
  search.byProof('namesakes');
  search.byProof('bearers');
  search.byName();
  search.byPlaceAlone();
  search.giveUp();
  return search.found;
}
