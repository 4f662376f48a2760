// Which columns are left over by a type's own evidence.
import { type ProviderRecord, valueOf } from '../../../model/record.ts';
import type { Field } from '../../../model/schema.ts';
import { builtInSchemas } from '../../../model/schemas.ts';
import type { ObjectType } from '../../object-type.ts';

function isOfTeam({ schema }: ObjectType, { name }: Field): boolean {
  return (schema.teamRoles ?? []).some((role) => name === `${role}_id` || name === `${role}_name`);
}

/** Evidence on a field bears its name. The built-in types also have evidence that takes several fields together. */
function isWeighed(type: ObjectType, field: Field): boolean {
  return (
    field.kind === 'name' ||
    isOfTeam(type, field) ||
    type.evidence.some(({ id }) => id === field.name) ||
    builtInSchemas.some(
      (own) => own.type === type.schema.type && own.fields.some(({ name }) => name === field.name),
    )
  );
}

/** Whether a column that was read as this field, or as none, is left over whatever the other files hold. */
export function isAlwaysFree(type: ObjectType, name: string | undefined): boolean {
  return (
    name === undefined || type.schema.fields.some((field) => field.name === name && !isWeighed(type, field))
  );
}

/** Teams' ids are compared by their prior. */
export function areIdsFree({ evidence }: ObjectType): boolean {
  return !evidence.some(({ id }) => id === 'id');
}

/** A type's fields, as they stand between two providers. */
export class FieldsBetween {
  /** Those that both have, and that count already. */
  readonly weighed: readonly string[];
  /** Those of them that strangers may have in common, other than the team. */
  readonly traits: readonly string[];
  readonly #type: ObjectType;
  /** One provider's height weighs nothing while the other's stands under a header that the reader does not know. */
  readonly #oneSided: readonly string[];

  constructor(type: ObjectType, left: readonly ProviderRecord[], right: readonly ProviderRecord[]) {
    const bothHave = ({ name }: Field): boolean =>
      [left, right].every((records) => records.some((record) => valueOf(record, name) !== undefined));
    // Names, dates, ages and teams are also weighed against other fields than their like.
    const standsAlone = (field: Field): boolean =>
      !['name', 'date', 'age'].includes(field.kind) && !isOfTeam(type, field);
    const own = type.schema.fields.filter((field) => isWeighed(type, field));
    const weighed = own.filter((field) => !standsAlone(field) || bothHave(field));
    const names = (fields: readonly Field[]): string[] => fields.map(({ name }) => name);
    this.#type = type;
    this.weighed = names(weighed);
    this.traits = names(weighed.filter((field) => field.kind !== 'name' && !isOfTeam(type, field)));
    this.#oneSided = names(own.filter((field) => !weighed.includes(field)));
  }

  isFree(field: string | undefined): boolean {
    return field === 'id' || isAlwaysFree(this.#type, field) || this.#oneSided.includes(field!);
  }
}
