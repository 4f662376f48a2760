import type { Candidate, Link } from './candidate.ts';
import type { ProviderRecord, RecordRef } from './record.ts';
import type { Schema } from './schema.ts';

export type Status = 'confirmed' | 'linked' | 'review' | 'unlinked';

/** One real player, team or match. */
export interface Entity {
  /**
   * In order of provider and id. A provider has one, unless the analyst declared a duplicate or
   * the provider spells a team in several ways.
   */
  readonly records: readonly ProviderRecord[];
  /** The links that hold the records together, one fewer than the records, weakest first. */
  readonly links: readonly Link[];
  readonly status: Status;
}

/** Which of `provider`'s records, if any, is `subject`? */
export interface Question {
  /** The same for as long as the question stays open. */
  readonly id: string;
  /**
   * `doubt`: the evidence falls short. `clash`: a sure link cannot be merged with the others.
   * `changed`: an earlier decision is in doubt, or a new candidate has appeared since.
   * `conflict`: a merged answer contradicts one that stands.
   */
  readonly kind: 'doubt' | 'clash' | 'changed' | 'conflict';
  readonly subject: ProviderRecord;
  readonly provider: string;
  /**
   * Best first, and never empty. `a` is the subject and `b` the provider's record. Where an upgrade has lost
   * a decision's record, a stand-in that is in no entity takes its place, and any answer withdraws the decision.
   */
  readonly candidates: readonly [Candidate, ...Candidate[]];
  /** What clashes or has changed, as a sentence. */
  readonly note?: string;
}

/** Something that deserves a look. Only an id that stands for several holds up a link. */
export interface Flag {
  /**
   * `duplicate` and `entry-error`: two ids of one provider look like one entity.
   * `inconsistent`: one id's rows disagree. `contradicted`: the evidence speaks against an imported link.
   * `crowd`: a record is unlinked among more namesakes than could be compared.
   */
  readonly kind: 'duplicate' | 'entry-error' | 'inconsistent' | 'contradicted' | 'crowd';
  readonly records: readonly ProviderRecord[];
  readonly message: string;
  /** How to mend the file. It is the same for all flags with one cause, and so is worth showing once. */
  readonly advice?: string;
}

/** How many entities have one status, and records of the same providers. */
export interface Coverage {
  /** One for each record. */
  readonly providers: readonly string[];
  readonly status: Status;
  readonly entities: number;
}

/** The result for one object type. */
export interface Mapping {
  readonly schema: Schema;
  /** In alphabetical order. */
  readonly providers: readonly string[];
  /** In the order of their first records. Every record is in exactly one. */
  readonly entities: readonly Entity[];
  /**
   * @internal For one pass over many entities. They are made as it goes, and are other objects than `entities`.
   * It is quicker to say beforehand that their links' layers will be read.
   */
  scan(withLayers?: boolean): Iterable<Entity>;
  /** @internal */
  readonly coverage: readonly Coverage[];
  /** @internal The records that may be in another entity than in an earlier mapping of the same sync. */
  regroupedSince(earlier: Mapping): ProviderRecord[];
  /** Those about earlier decisions first, and then the most likely. */
  readonly questions: readonly Question[];
  readonly flags: readonly Flag[];
  /** Why nothing could be linked, such as there being only one provider. */
  readonly notice: string | undefined;
  recordOf(ref: RecordRef): ProviderRecord | undefined;
  entityOf(ref: RecordRef): Entity | undefined;
  /** A field's value for showing: "VARDY Jamie" is "Jamie Vardy". The original stays in the record's rows. */
  tidyValue(record: ProviderRecord, field: string): string | undefined;
  /** The records of the team mapping that a record names in one of the schema's `teamRoles`. */
  teamsOf(record: ProviderRecord, role: string): readonly ProviderRecord[];
}

/** What one layer found between two providers. */
export interface LayerCount {
  readonly providers: readonly [string, string];
  readonly layer: number;
  readonly candidates: number;
  readonly links: number;
}

export interface Progress {
  /** What is being done, in an analyst's words. */
  readonly step: string;
  /** Of the whole run, from 0 to 1. */
  readonly done: number;
}
