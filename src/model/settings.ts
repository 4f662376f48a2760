import type { LayerChange } from './layer.ts';

export interface SyncSettings {
  /** The confidence from which the engine links without asking. */
  readonly autoLink: number;
  /** Also require equal competition and season for teams and matches, and equal match for players. */
  readonly requireContext: boolean;
  /** By object type, then layer number. */
  readonly layers: Readonly<Record<string, Readonly<Record<number, LayerChange>>>>;
  /** By object type, what is not to count as evidence: headers of shared columns, and ids of evidence such as `height`. */
  readonly ignoredColumns?: Readonly<Record<string, readonly string[]>>;
}

export const DEFAULT_SYNC_SETTINGS: SyncSettings = { autoLink: 0.95, requireContext: false, layers: {} };

/** Below this a pair is no more likely than not, so the engine may never link it. */
export const LOWEST_AUTO_LINK = 0.51;
