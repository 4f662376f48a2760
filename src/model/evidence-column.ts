/** One provider's column. */
export interface ColumnSource {
  readonly provider: string;
  readonly header: string;
}

/** Two providers' columns that were found to hold the same thing. */
export interface ColumnPairing {
  readonly a: ColumnSource;
  readonly b: ColumnSource;
  /** Of the sure links looked at, how many have both values, and on how many of those they agree. */
  readonly links: number;
  readonly agreeing: number;
  /** How far apart two numbers may be and still agree. */
  readonly tolerance: number;
}

/** Something that counts as evidence for one object type, unless the analyst has switched it off. */
export interface EvidenceColumn {
  readonly label: string;
  /** `field` is the type's own evidence. `absent` is a name that is switched off, and that nothing answers to now. */
  readonly kind: 'field' | 'shared' | 'outside-id' | 'absent';
  /** What the `ignoredColumns` setting calls it. */
  readonly names: readonly string[];
  readonly on: boolean;
  /** Of a shared column or an outside id, one for each two providers that have it. */
  readonly pairings: readonly ColumnPairing[];
}
