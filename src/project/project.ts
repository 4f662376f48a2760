import type { Decision } from '../model/decision.ts';
import type { Problem } from '../model/problem.ts';
import type { RecordRef } from '../model/record.ts';
import { DEFAULT_SYNC_SETTINGS, type SyncSettings } from '../model/settings.ts';
import type { ReadOptions } from '../model/source.ts';

/** All that is kept: a log that only grows, and every file's bytes by checksum. The rest is derived. */
export interface Project {
  readonly log: readonly Entry[];
  readonly contents: ReadonlyMap<string, Uint8Array>;
}

export type Entry = Step | Turn | Note | PinnedIds;

/** One gesture of the analyst. Steps are numbered from 1, in the order of the log. */
export type Step = FilesStep | DecisionsStep | SettingsStep;

interface StepBase {
  /** ISO 8601, in UTC. */
  readonly time: string;
  readonly title: string;
  readonly note?: string;
}

export interface FilesStep extends StepBase {
  readonly kind: 'files';
  /** Each takes the place of any source of its name. */
  readonly put: readonly Source[];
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

export interface SettingsStep extends StepBase {
  readonly kind: 'settings';
  readonly settings: Settings;
}

export interface Turn {
  readonly kind: 'undo' | 'redo';
  readonly time: string;
}

export interface Note {
  readonly kind: 'note';
  readonly step: number;
  readonly note: string;
}

/** Entity ids that have left the program, or come in with a table, and the records that they then stood for. */
export interface PinnedIds {
  readonly kind: 'ids';
  readonly type: string;
  readonly imported?: boolean;
  readonly ids: readonly { readonly id: string; readonly members: readonly Member[] }[];
}

/** One revision of a file. */
export interface Source {
  readonly name: string;
  /** SHA-256, in hexadecimal. */
  readonly checksum: string;
  readonly size: number;
  readonly options: ReadOptions;
  /** Kept where the analyst corrected columns, so that later files with these headers are read alike. */
  readonly headers?: readonly string[];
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
}

export interface MadeDecision {
  readonly decision: Decision;
  /** Of `a` and `b`. Null where the record was not loaded. */
  readonly was: readonly (Identity | null)[];
}

export interface Settings extends SyncSettings {
  /** By field, or `*` for all others, the providers whose values come first. The rest follow alphabetically. */
  readonly priority: Readonly<Record<string, readonly string[]>>;
}

export const DEFAULT_SETTINGS: Settings = { ...DEFAULT_SYNC_SETTINGS, priority: {} };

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
  readonly linksGained: Tally;
  readonly linksLost: Tally;
  readonly newQuestions: Tally;
}
