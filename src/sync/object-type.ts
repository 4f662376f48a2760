import type { Layer } from '../model/layer.ts';
import type { Schema } from '../model/schema.ts';
import type { Evidence, SyncContext, Voter } from './comparison.ts';

/** All that the engine knows about teams, matches, players, or a type of your own. */
export interface ObjectType {
  readonly schema: Schema;
  readonly layers: readonly Layer[];
  /** The prior first, such as `squad()`, and then what is compared. */
  readonly evidence: readonly Evidence[];
  /** Two ids of one provider that agree on these fields are checked for being duplicates. */
  readonly duplicateFields?: readonly string[];
  /** The fields that hold a person's name, which is shown given name first. */
  readonly personNameFields?: readonly string[];
  /** The fields that must be equal when the `requireContext` setting is on. */
  readonly contextFields?: readonly string[];
  /** What its records say about which teams are the same. @internal */
  readonly voter?: (context: SyncContext) => Voter;
}
