/** Which of a table's several names is the name, which a part of it, and which the nickname. */
import type { Schema } from '../../model/schema.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { type Column, fillOf, holds, isBorrowed, shareOf } from './column.ts';
import { headed, type Spelt } from './spellings.ts';
import { ENOUGH, firstFull, mostly } from './value-tests.ts';
import { BARE_NAMES, NAME } from './words.ts';

/** A bare "Name" is the surname beside "Vorname", the given name beside "Apellidos", and else the whole. */
function assignBareName(bare: Column, nameField: string, assigned: Assignment): void {
  const [first, last] = [assigned.get('first_name'), assigned.get('last_name')];
  const isPartOf = (part: Column) =>
    bare.cells.filter((name, row) => name.includes(part.cells[row] ?? '')).length > bare.cells.length / 2;
  if (first && last) {
    if (isPartOf(first) || !NAME.includes(bare.words.at(-1) ?? '') || bare.key.includes('full'))
      assigned.set(nameField, bare);
    else if (!assigned.has('player_nickname')) assigned.set('player_nickname', bare);
  } else if (first && !isPartOf(first)) assigned.set('last_name', bare);
  else if (last && !isPartOf(last)) assigned.set('first_name', bare);
  else assigned.set(nameField, bare);
}

/** Where the name has gaps, a fuller one serves as the nickname, which stands in for it. */
function assignStandIn(bare: readonly Column[], assigned: Assignment): void {
  const name = assigned.get('player_name');
  if (!name || assigned.has('player_nickname') || assigned.has('last_name')) return;
  const fuller = unclaimed(bare, assigned).find((column) => fillOf(column) > fillOf(name));
  if (fuller) assigned.set('player_nickname', fuller);
}

export function assignName(columns: readonly Spelt[], assigned: Assignment, schema: Schema): void {
  const nameField = `${schema.type}_name`;
  if (!schema.fields.some(({ name }) => name === nameField)) return;
  const bare = headed(unclaimed(columns, assigned), BARE_NAMES).filter(
    (column) => holds(column, 'name') && !isBorrowed(column),
  );
  const typed = assigned.get(nameField);
  const best = firstFull(typed ? [typed, ...bare] : bare, ENOUGH.forNeededField);
  if (best && best !== typed) {
    assigned.delete(nameField);
    assignBareName(best, nameField, assigned);
  }
  const nickname = assigned.get('player_nickname');
  assignStandIn(bare, assigned);
  // "A. Okoro" beside a first and a last name is the short form.
  const name = assigned.get('player_name');
  const hasParts = ['first_name', 'last_name'].every((part) => assigned.get(part)?.values.length);
  if (name && hasParts && !nickname && mostly((value) => /^\S\. /.test(value))(name)) {
    assigned.delete('player_name');
    assigned.set('player_nickname', name);
  }
  // In Portugal "apelido" is the surname; in Brazil it is the nickname, and stands beside a full name.
  if (nickname?.key === 'apelido' && name && shareOf(name, (value) => value.includes(' ')) < 0.5) {
    assigned.delete(nameField);
    assigned.delete('player_nickname');
    assigned.set('first_name', name).set('last_name', nickname);
  }
}
