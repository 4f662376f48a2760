/** Two records by number, the lower first. */
export interface RecordPair {
  readonly a: number;
  readonly b: number;
}

export function inOrder(x: RecordPair, y: RecordPair): number {
  return x.a - y.a || x.b - y.b;
}

/** Many pairs of records, with no object for each. */
export interface RecordPairs {
  forEach(visit: (a: number, b: number) => void): void;
}

export const NO_PAIRS: RecordPairs = { forEach: () => undefined };
