import { addTo, groupBy, increment, lazy, memoise } from '../../model/collections.ts';
import { isSameRef, type ProviderRecord } from '../../model/record.ts';
import { datesFit, identityChange, isNamed, isSameDay, isSameIdentity } from '../records/identity.ts';
import { type Listing, placeOfRow, readCell } from './listing.ts';
import { NameIndex } from './names.ts';
import { type Claim, NAMELESS, Prover } from './proof.ts';
import type { FormerRecord } from './snapshot.ts';
import { followTeams } from './teams.ts';

/** Where a former record is among the present ones. */
export interface Located {
  /**
   * `proven`: its row or its id shows which it is. `likely`: only its name, or its id without its name, does.
   * `split`: its rows are now several records. `lost`: it is one of `records`, if any.
   */
  readonly how: 'proven' | 'likely' | 'split' | 'lost';
  readonly records: readonly ProviderRecord[];
}

/** One for each digit key. */
const MOST_SUCCESSORS = 9;

/** Finds former records among the present ones, by the strongest sign first. */
class Search {
  readonly found = new Map<FormerRecord, Located>();
  readonly #formers: readonly FormerRecord[];
  readonly #listing: Listing;
  readonly #names: NameIndex;
  readonly #prover: Prover;
  /** The records that bear each former one's name. */
  readonly #bearers = new Map<FormerRecord, readonly ProviderRecord[]>();
  /** The providers most of whose ids have gone, or now stand for someone else. */
  readonly #reshuffled = new Set<string>();
  /** A provider that has gone may be any that no former record has. */
  readonly #providersFor = memoise((provider: string): string[] => {
    const present = new Set(this.#listing.records.map((record) => record.provider));
    if (present.has(provider)) return [provider];
    return [...present].filter((other) => !this.#formers.some((former) => former.provider === other));
  });
  readonly #byPlace = lazy(() => {
    const byPlace = new Map<string, ProviderRecord[]>();
    for (const record of this.#listing.records)
      for (const row of this.#listing.rowsOf(record)) addTo(byPlace, placeOfRow(row), record);
    return byPlace;
  });

  constructor(formers: readonly FormerRecord[], listing: Listing) {
    this.#formers = formers;
    this.#listing = listing;
    this.#names = new NameIndex(
      listing,
      formers.flatMap(({ was }) => was ?? []),
    );
    this.#prover = new Prover(listing, this.#names);
  }

  /** Under the same id and name, as most are. */
  inPlace(): void {
    const votes = new Map<string, number>();
    const unmoved = this.#formers.flatMap((former) => {
      const own = this.#listing.recordOf(former);
      if (!isNamed(former.was)) return [];
      if (!own) {
        if (this.#providersFor(former.provider).includes(former.provider))
          increment(votes, former.provider, -1);
        return [];
      }
      const isSame = isSameIdentity(former.was, this.#names.identityOf(own));
      increment(votes, former.provider, isSame || this.#bears(own, former) ? 1 : -1);
      return isSame ? { former, own, was: former.was } : [];
    });
    for (const [provider, balance] of votes) if (balance < 0) this.#reshuffled.add(provider);
    for (const { former, own, was } of unmoved) {
      // Two namesakes may have changed places.
      const holders = this.#listing.isImplied(own) ? [] : this.#holders(former);
      const hasMoved = former.rows
        ? !holders.includes(own) && holders.some((one) => this.#bears(one, former))
        : this.#reshuffled.has(former.provider) && this.#names.namesakes(was).length > 1;
      if (!hasMoved) this.#take(former, [own]);
    }
  }

  byRows(): void {
    if (this.#listing.schema.type === 'team' && this.#open().length > 0) {
      const holders = (place: string) => this.#byPlace().get(place) ?? [];
      const teams = followTeams(this.#formers, this.#listing, holders, this.#providersFor);
      for (const [former, team] of teams) if (!this.found.has(former)) this.#take(former, [team]);
    }
    for (const former of this.#open()) {
      const holders = this.#holders(former).filter((one) => this.#bears(one, former));
      const own = holders.filter((record) => isSameRef(record, former));
      if (!holders.some((one) => this.#listing.isImplied(one)))
        this.#take(former, own.length > 0 ? own : holders);
    }
  }

  /** `lookUp` gives the records to try. */
  byProof(lookUp: 'namesakes' | 'bearers'): void {
    const claims = this.#open().flatMap((former) => {
      const named = isNamed(former.was) ? this.#names[lookUp](former.was) : [];
      const records = named
        .filter(({ provider }) => this.#providersFor(former.provider).includes(provider))
        .filter((record) => lookUp === 'namesakes' || this.#mayBeRenamed(former, record));
      if (!this.#bearers.get(former)?.length) this.#bearers.set(former, records);
      return records.map((record) => ({ former, record }));
    });
    const isOwn = ({ former, record }: Claim) =>
      former.id === record.id && !this.#reshuffled.has(former.provider);
    const settled =
      claims.length === 0
        ? []
        : [...this.found].flatMap(([former, { records }]) => records.map((record) => ({ former, record })));
    const granted = this.#prover.uphold(claims, isOwn, settled);
    for (const [former, own] of groupBy(granted, (claim) => claim.former))
      this.#take(
        former,
        own.map(({ record }) => record),
      );
  }

  /** The one free record of that name and date, which no other former record wants. */
  byName(): void {
    const taken = this.#taken();
    const wishes = this.#open().flatMap((former) => {
      const { was = NAMELESS } = former;
      const free = (this.#bearers.get(former) ?? []).filter(
        (record) => !taken.has(record) && isSameDay(was, this.#names.identityOf(record)),
      );
      const sameDay = free.filter((record) => datesFit(was, this.#names.identityOf(record)));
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
      const standing = (former: FormerRecord): readonly ProviderRecord[] =>
        former.rows
          ? this.#holders(former)
          : this.#providersFor(former.provider).flatMap(
              (provider) => this.#listing.recordOf({ provider, id: former.id }) ?? [],
            );
      const located = formers.filter((former) => this.found.has(former));
      const unmoved = located.filter((one) =>
        standing(one).some((record) => this.found.get(one)?.records.includes(record)),
      );
      const isSteady = unmoved.length * 2 > located.length;
      for (const former of formers.filter((one) => !this.found.has(one))) {
        const [record, rival] = standing(former);
        if (!record || rival || taken.has(record)) continue;
        const isOwn = !former.rows || isSameRef(record, former);
        const isImplied = this.#listing.isImplied(record);
        if (isImplied && !isOwn) continue;
        const fits = identityChange(former.was, this.#names.identityOf(record)) === 'none';
        if (
          isSteady ||
          (fits && (isOwn || isNamed(former.was))) ||
          (isOwn && (former.rows !== undefined || isImplied))
        )
          this.#take(former, [record], 'likely');
      }
    }
  }

  giveUp(): void {
    const taken = this.#taken();
    for (const former of this.#open()) {
      const holders = this.#listing.schema.type === 'team' ? [] : this.#holders(former);
      const free = [...new Set([...(this.#bearers.get(former) ?? []), ...holders])].filter(
        (one) => !taken.has(one),
      );
      this.found.set(former, { how: 'lost', records: free.slice(0, MOST_SUCCESSORS) });
    }
  }

  /** Part of a name says little about a team, since FC Andorra is not Andorra, unless it is cut from the same cells. */
  #mayBeRenamed({ id }: FormerRecord, record: ProviderRecord): boolean {
    if (record.id === id || !this.#listing.isImplied(record)) return true;
    return (
      id.startsWith(record.id) &&
      this.#listing.rowsOf(record).some(({ cells }) => cells.some((cell) => readCell(cell) === id))
    );
  }

  #open(): FormerRecord[] {
    return this.#formers.filter((former) => !this.found.has(former));
  }

  #taken(): Set<ProviderRecord> {
    return new Set([...this.found.values()].flatMap(({ records }) => records));
  }

  #take(former: FormerRecord, records: readonly ProviderRecord[], how: 'proven' | 'likely' = 'proven'): void {
    if (records.length > 0) this.found.set(former, { how: records.length > 1 ? 'split' : how, records });
  }

  /** The records that its rows now belong to. */
  #holders({ rows = [] }: FormerRecord): ProviderRecord[] {
    return [...new Set(rows.flatMap((place) => this.#byPlace().get(place) ?? []))];
  }

  #bears(record: ProviderRecord, { was = NAMELESS }: FormerRecord): boolean {
    return this.#names.bears(record, was);
  }
}

/** Says of each former record which present one it is, where the same bytes have been read in another way. */
export function locate(formers: readonly FormerRecord[], listing: Listing): Map<FormerRecord, Located> {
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
