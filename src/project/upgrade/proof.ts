// Without a snapshot, a row can still prove that a former id was its own: the id stands in it, or is made from it.
import { groupBy, lazy, memoise } from '../../model/collections.ts';
import { keyOf, type Origin, type ProviderRecord } from '../../model/record.ts';
import { isMadeId } from '../../read/records/made-ids.ts';
import type { Identity, Member } from '../log/entries.ts';
import { isSameDay, nameKey, namesFit } from '../records/identity.ts';
import { type Listing, placeOfRow, readCell } from './listing.ts';
import { FURTHER_FIELDS, MadeIds } from './made-ids.ts';
import type { NameIndex } from './names.ts';

/** A former record, and a present one that bears its name. */
export interface Claim {
  readonly former: Member;
  readonly record: ProviderRecord;
}

/** A column of ids has about as many values as there are names. One of shirts or goals has far fewer. */
const LEAST_DISTINCT_SHARE = 0.5;

export const NAMELESS: Identity = { names: [''] };

export class Prover {
  readonly #listing: Listing;
  readonly #names: NameIndex;
  readonly #madeIds: MadeIds | undefined;
  readonly #tables = lazy(() =>
    groupBy(
      this.#listing.records.flatMap((record) => this.#listing.rowsOf(record).map((row) => ({ record, row }))),
      ({ row }) => row.origin,
    ),
  );
  /** By table and column, its distinct values for each name. */
  readonly #distinctShare = memoise((origin: Origin) => {
    const own = this.#tables().get(origin) ?? [];
    const names = new Set(own.map(({ record }) => nameKey(this.#names.identityOf(record)))).size;
    return memoise((at: number) => new Set(own.map(({ row }) => row.cells[at])).size / names);
  });

  constructor(listing: Listing, names: NameIndex) {
    const { type } = listing.schema;
    const fields = FURTHER_FIELDS[type];
    this.#listing = listing;
    this.#names = names;
    this.#madeIds = fields && new MadeIds(type, fields);
  }

  /** The claims that hold. Those that are `given` need no proof, and those that are `settled` are of other records. */
  uphold(claims: readonly Claim[], isGiven: (claim: Claim) => boolean, settled: readonly Claim[]): Claim[] {
    const made = claims.filter(
      (claim) => !isGiven(claim) && isMadeId(claim.former.id) && this.#holdsName(claim),
    );
    this.#madeIds?.learn(made.flatMap(({ former, record }) => record.rows.map((row) => ({ former, row }))));
    const sure = [
      ...claims.filter((claim) => isGiven(claim) || (!isMadeId(claim.former.id) && this.#isInCell(claim))),
      ...made.filter((claim) => this.#isMadeFrom(claim)),
    ];
    const best = [...groupBy(sure, ({ former }) => former).values()].flatMap((own) => this.#closest(own));
    const rivals = groupBy([...settled, ...best], ({ record }) => record);
    return best.filter((claim) => isGiven(claim) || this.#mayShare(claim, rivals.get(claim.record) ?? []));
  }

  #holdsName({ former: { was = NAMELESS }, record }: Claim): boolean {
    return this.#names.holds(record, was.names);
  }

  #isInCell({ former: { id }, record }: Claim): boolean {
    return this.#listing
      .rowsOf(record)
      .some(({ cells, origin }) =>
        cells.some(
          (cell, at) =>
            cell.includes(id) &&
            readCell(cell) === id &&
            this.#distinctShare(origin)(at) >= LEAST_DISTINCT_SHARE,
        ),
      );
  }

  #isMadeFrom({ former, record }: Claim): boolean {
    if (this.#madeIds) return record.rows.some((row) => this.#madeIds?.isMadeFrom({ former, row }));
    const [was, now] = [former.was ?? NAMELESS, this.#names.identityOf(record)];
    return was.date === now.date && nameKey(was) === nameKey(now);
  }

  /** A made id proves little more than the team, so of several claims those count that also show the name and date. */
  #closest(claims: readonly Claim[]): readonly Claim[] {
    const tests = [
      ({ former: { was = NAMELESS }, record }: Claim) => isSameDay(was, this.#names.identityOf(record)),
      ({ former: { was }, record }: Claim) =>
        record.rows.some(({ cells }) => cells.some((cell) => readCell(cell) === was?.names[0])),
      ({ former: { was }, record }: Claim) => this.#names.holds(record, [was?.date?.slice(0, 4) ?? '']),
    ];
    return tests.reduce(
      (left, test) => (left.length > 1 && left.some(test) ? left.filter(test) : left),
      claims,
    );
  }

  /** Two records that are now one have brought a row each and one name. A row may also mention someone else. */
  #mayShare({ former, record }: Claim, claims: readonly Claim[]): boolean {
    const others = claims.map((claim) => claim.former).filter((other) => keyOf(other) !== keyOf(former));
    const nameOf = ({ was = NAMELESS }: Member) => nameKey(was);
    if (new Set(others.map(keyOf)).size >= new Set(this.#listing.rowsOf(record).map(placeOfRow)).size)
      return false;
    const now = this.#names.identityOf(record);
    const hasItsName = isMadeId(former.id)
      ? nameOf(former) === nameKey(now)
      : namesFit(former.was ?? NAMELESS, now);
    return hasItsName || others.every((other) => nameOf(other) === nameOf(former));
  }
}
