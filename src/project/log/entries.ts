import type { Authorship, Decision } from '../../model/decision.ts';
import type { Problem } from '../../model/problem.ts';
import type { RecordRef } from '../../model/record.ts';
import type { SyncSettings } from '../../model/settings.ts';
import type { ReadOptions } from '../../model/source.ts';

/** All that is kept: a log that only grows, the files' bytes by checksum, and what they last gave. */
export interface Project {
  readonly log: readonly Entry[];
  readonly contents: ReadonlyMap<string, Uint8Array>;
  readonly snapshot?: Snapshot;
}

/** What the files gave when they were last synced, so that a later release can tell what it does differently. */
export interface Snapshot {
  /** How long the log was at the time. */
  readonly entries: number;
  /** Absent in a project of version 1, where the pinned ids are all that tells. */
  readonly types?: readonly RecordColumns[];
}

/** One type's records, entity by entity. The lists from `provider` to `rowCount` have an item for each record. */
export interface RecordColumns {
  readonly type: string;
  readonly providers: readonly string[];
  readonly files: readonly string[];
  /** A place in `providers`. */
  readonly provider: readonly number[];
  readonly id: readonly string[];
  /** The date, or nothing, and then the names, with tabs between. */
  readonly identity: readonly string[];
  readonly entity: readonly number[];
  readonly rowCount: readonly number[];
  /** These two have an item for each row: a place in `files`, and a line. */
  readonly file: readonly number[];
  readonly line: readonly number[];
  /** The places of the records whose entities were in an open question. */
  readonly asked: readonly number[];
}

export type Entry =
  | Step
  | PinnedIds
  | Upgrade
  | { readonly kind: 'undo' | 'redo'; readonly time: string }
  | { readonly kind: 'note'; readonly step: number; readonly note: string }
  /** A question put off for now. */
  | { readonly kind: 'skip'; readonly question: string }
  /** Old revisions whose bytes were let go. */
  | { readonly kind: 'shed'; readonly time: string; readonly checksums: readonly string[] };

/** One gesture of the analyst. Steps are numbered from 1, in the order of the log. */
export type Step = FilesStep | DecisionsStep | SettingsStep;

export interface Numbered<S extends Step = Step> {
  readonly number: number;
  readonly step: S;
  /** How many upgrades came before it. */
  readonly upgrades: number;
}

interface StepBase {
  /** ISO 8601, in UTC. */
  readonly time: string;
  readonly title: string;
  readonly note?: string;
}

export interface FilesStep extends StepBase {
  readonly kind: 'files';
  /** Each takes the place of any source of its name. */
  readonly put: readonly Revision[];
  readonly removed: readonly string[];
  readonly changes: readonly Changes[];
  readonly moves?: readonly Move[];
  /** The step that this one rolls back. */
  readonly reverses?: number;
}

/** Records that a change of files put under another provider's name or other ids. Decisions and entity ids follow. */
export interface Move {
  readonly type: string;
  readonly from: string;
  readonly to: string;
  /** `from` has no records of the type left, so all that is not listed goes to `to` under its old id. */
  readonly whole?: boolean;
  /** The provider has dealt its ids out anew, so that an id alone no longer vouches for its record. */
  readonly redealt?: boolean;
  readonly ids: readonly { readonly from: string; readonly to: string; readonly was: Identity }[];
}

export interface DecisionsStep extends StepBase {
  readonly kind: 'decisions';
  /** The id of the nth is `<step>.<n>`. */
  readonly made: readonly MadeDecision[];
  /** Ids of earlier decisions: superseded by those made, or else taken back. */
  readonly withdrawn: readonly string[];
  /** What the audit of an imported table found. */
  readonly problems?: readonly Problem[];
}

interface SettingsStep extends StepBase {
  readonly kind: 'settings';
  readonly settings: Settings;
}

/** What a newer release made of the same files. It is no step: nothing brings the older release back. */
export interface Upgrade {
  readonly kind: 'upgrade';
  readonly time: string;
  readonly rereads: readonly Reread[];
  /** Ids of decisions that contradict others, now that two records are read as one. */
  readonly held: readonly string[];
  /** Absent where files came back later that had been out of the project at the upgrade. */
  readonly report?: {
    readonly changes: readonly Changes[];
    /** The project did not record its links, so those gained and lost are not among the changes. */
    readonly linksUnknown?: boolean;
  };
}

/** What a record that the log names has become. */
export interface Reread {
  readonly type: string;
  readonly from: Member;
  /** `followed`: it is the one record of `to`. `split`: it is all of them. `lost`: it may be one of them. */
  readonly how: 'followed' | 'split' | 'lost';
  readonly to: readonly Member[];
}

/** Entity ids that have left the program, or come in with a table, and the records that they then stood for. */
export interface PinnedIds {
  readonly kind: 'ids';
  readonly type: string;
  readonly imported?: boolean;
  readonly ids: readonly { readonly id: string; readonly members: readonly Member[] }[];
}

/** One revision of a file. */
export interface Revision {
  readonly name: string;
  /** SHA-256, in hexadecimal. */
  readonly checksum: string;
  readonly size: number;
  readonly options: ReadOptions;
  /** Kept where the analyst corrected columns, so that later files with these headers are read alike. */
  readonly headers?: readonly string[];
  /** Its provider was recognised and not named, so it goes along when that provider gets another name. */
  readonly recognised?: boolean;
}

/** Who or what stood behind a provider's id. */
export interface Identity {
  /** A player's or a team's name, or a match's two teams. */
  readonly names: readonly string[];
  readonly date?: string;
}

export interface Member extends RecordRef {
  /** Absent where the record was not loaded. */
  readonly was?: Identity;
  /** An upgrade could not find it, so its id alone no longer vouches for it. */
  readonly lost?: boolean;
}

export interface MadeDecision {
  readonly decision: Decision;
  /** Of `a` and `b`. Null where the record was not loaded. */
  readonly was: readonly (Identity | null)[];
  /** Absent in version 1. */
  readonly authorship?: Authorship;
  /** When a merged answer was first given, where its file says. */
  readonly time?: string;
  /** A merged answer that contradicts one that stands. It is asked about, and does not bind. */
  readonly conflict?: boolean;
}

export interface Settings extends SyncSettings {
  /** By field, or `*` for all others, the providers whose values come first. The rest follow alphabetically. */
  readonly priority: Readonly<Record<string, readonly string[]>>;
}

export interface Tally {
  readonly count: number;
  /** The first few, ready to show. */
  readonly examples: readonly string[];
}

/** What a change of files did to one object type. */
export interface Changes {
  readonly type: string;
  readonly added: Tally;
  readonly gone: Tally;
  readonly altered: Tally;
  /** Records that stand under another id. They are in none of the other tallies. Absent in version 1. */
  readonly newIds?: Tally;
  readonly linksGained: Tally;
  readonly linksLost: Tally;
  readonly newQuestions: Tally;
}
