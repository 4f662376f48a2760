import { addTo, groupBy, lazy, memoise } from '../../model/collections.ts';
import type { ProviderRecord } from '../../model/record.ts';
import { plainWords } from '../../names/normalise.ts';
import type { Identity } from '../log/entries.ts';
import { identityOf, isNamed, nameKey, namesFit } from '../records/identity.ts';
import type { Listing } from './listing.ts';

/** A name with one word misread is still found by the other. */
const WORDS_TRIED = 2;

/** A word that so many records have tells nothing. */
const MOST_BEARERS = 2000;

/** Most cells are figures, and need not be taken apart. */
const FIGURE = /^[\d.]*$/;

function wordsIn(texts: readonly string[]): string[] {
  return texts.flatMap((text) => (FIGURE.test(text) ? text.replace(/\.0$/, '') : plainWords(text)));
}

/** Finds records by a name that they had, though it may now be read from another column or cut differently. */
export class NameIndex {
  readonly #listing: Listing;
  readonly #byName = lazy(() => groupBy(this.#listing.records, (record) => nameKey(this.identityOf(record))));
  readonly #byWord: () => Map<string, ProviderRecord[]>;
  readonly identityOf = memoise((record: ProviderRecord) => identityOf(this.#listing.schema, record));

  /** `sought` are all that will be looked for. */
  constructor(listing: Listing, sought: readonly Identity[]) {
    this.#listing = listing;
    this.#byWord = lazy(() => {
      const wanted = new Set(sought.flatMap(({ names }) => wordsIn(names)));
      const byWord = new Map<string, ProviderRecord[]>();
      for (const record of listing.records)
        for (const word of this.#wordsOf(record)) if (wanted.has(word)) addTo(byWord, word, record);
      return byWord;
    });
  }

  /** Whether a record has that name, or holds all its words in its cells. */
  bears(record: ProviderRecord, was: Identity): boolean {
    const now = this.identityOf(record);
    if (!isNamed(was)) return false;
    return (isNamed(now) && namesFit(was, now)) || this.holds(record, was.names);
  }

  /** Whether every word of the texts is in the record's name or cells. */
  holds(record: ProviderRecord, texts: readonly string[]): boolean {
    const [sought, words] = [wordsIn(texts), this.#wordsOf(record)];
    return sought.length > 0 && sought.every((word) => words.has(word));
  }

  /** The records with that very name. */
  namesakes(was: Identity): readonly ProviderRecord[] {
    return this.#byName().get(nameKey(was)) ?? [];
  }

  bearers(was: Identity): ProviderRecord[] {
    const lists = wordsIn(was.names)
      .map((word) => this.#byWord().get(word) ?? [])
      .filter(({ length }) => length > 0 && length <= MOST_BEARERS)
      .sort((a, b) => a.length - b.length);
    return [...new Set(lists.slice(0, WORDS_TRIED).flat())].filter((record) => this.bears(record, was));
  }

  /** The rows of a team's players name other things too, such as their nations. */
  #wordsOf(record: ProviderRecord): Set<string> {
    const cells = this.#listing.isImplied(record) ? [] : record.rows.flatMap((row) => row.cells);
    return new Set(wordsIn([...this.identityOf(record).names, ...cells]));
  }
}
