import { range } from '../../model/collections.ts';

/** For each team or record, some teams. */
export type TeamLists = readonly (readonly number[])[];

/** Which teams are believed to be one, at one time. */
export class TeamClusters {
  /** By team, the teams that it is surely one with, and those that it more likely is than not; each in ascending order. */
  readonly sure: TeamLists;
  readonly likely: TeamLists;
  /** By team, one number for all of those. */
  readonly entityOf: Int32Array;
  readonly likelyEntityOf: Int32Array;

  constructor(sure: TeamLists, likely: TeamLists) {
    this.sure = sure;
    this.likely = likely;
    this.entityOf = new Int32Array(sure.map((teams) => teams[0]!));
    this.likelyEntityOf = new Int32Array(likely.map((teams) => teams[0]!));
  }

  /** The teams whose clusters were others before. */
  movedSince(before: TeamClusters): Set<number> {
    const isSame = (x: readonly number[], y: readonly number[]): boolean =>
      x.length === y.length && x.every((team, at) => team === y[at]);
    const hasMoved = (team: number): boolean =>
      !isSame(before.sure[team]!, this.sure[team]!) || !isSame(before.likely[team]!, this.likely[team]!);
    return new Set(before === this ? [] : range(this.sure.length).filter(hasMoved));
  }
}
