import type { Values } from './record.ts';

/**
 * How a cell is coerced. An `id` keeps its spelling. A `gender` becomes `male` or `female`, an `age` whole years,
 * a `height` centimetres, and a `foot` becomes `left`, `right` or `both`.
 */
export type FieldKind =
  'id' | 'name' | 'text' | 'date' | 'time' | 'integer' | 'gender' | 'age' | 'height' | 'foot';

export interface Field {
  readonly name: string;
  /** What the page calls it. */
  readonly label: string;
  readonly kind: FieldKind;
  /** Headers that mean this field, besides its name and those that the reader knows. */
  readonly headers?: readonly string[];
  /** It stays with the record, and is no column of the mapping. */
  readonly unmerged?: boolean;
}

/** A rule across the columns of one row. A row that fails is set aside and reported. */
export interface RowCheck {
  /** What must hold, such as "home team differs from away team". */
  readonly title: string;
  /** The failure is reported at the first of these fields that has a value. */
  readonly fields: readonly string[];
  readonly passes: (values: Values) => boolean;
}

/** What a record of one object type holds. */
export interface Schema {
  /** Singular and in lower case, as in `<provider>_<type>_id`. */
  readonly type: string;
  readonly plural: string;
  readonly fields: readonly Field[];
  /** A row needs a value for at least one field of each list. Every other field may be missing. */
  readonly needed: readonly (readonly string[])[];
  /** The fields that say which one it is. A file without ids gets them from these. */
  readonly identity: readonly string[];
  /** The teams that a row names: `home_team` stands for `home_team_id` and `home_team_name`. */
  readonly teamRoles?: readonly string[];
  readonly checks?: readonly RowCheck[];
}

/** The fields that are columns of the mapping. */
export function mergedFieldsOf({ fields }: Schema): Field[] {
  return fields.filter(({ unmerged }) => !unmerged);
}
