// The flags that switch evidence off and on, and the report of the shared columns.
import type { ColumnPairing, EvidenceColumn } from '../model/evidence-column.ts';
import { figure } from '../model/wording.ts';
import type { Workspace } from '../project/index.ts';
import { isEvidenceOn } from '../sync/index.ts';
import { UsageError } from './errors.ts';

export interface Switches {
  readonly off: readonly string[];
  readonly on: readonly string[];
}

/** Case and separators do not count: `kick-off` is `Kick off`. */
function plain(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, '_');
}

function columnsOf({ reports }: Workspace, type: string) {
  return reports.filter(({ counts }) => counts[type]).flatMap(({ columns }) => columns);
}

/** A year of birth is a part of the birth date. */
function evidenceOn(field: string, ids: readonly string[]): string[] {
  return ids.filter((id) => isEvidenceOn(id, field.replace(/^birth_.*/, 'birth_date')));
}

/** What the setting calls the evidence that a header, a field or a label stands for. */
function namesFor(workspace: Workspace, type: string, given: string): string[] {
  const isMeant = (name: string | null) => name !== null && plain(name) === plain(given);
  const listed = workspace
    .evidenceColumns(type)
    .filter(({ label, names }) => [label, ...names].some(isMeant));
  if (listed.length > 0) return listed.flatMap(({ names }) => names);
  const optional = workspace.sync.optionalEvidence(type);
  // A column that does not count now may do so with next week's files.
  return columnsOf(workspace, type)
    .filter(({ header, field }) => isMeant(header) || isMeant(field))
    .flatMap(({ header, field }) => (field === null ? header : evidenceOn(field, optional)));
}

function refusal(workspace: Workspace, flag: string, given: string): UsageError {
  const { types } = workspace;
  const needed = types
    .flatMap((type) => columnsOf(workspace, type))
    .find(({ header }) => plain(header) === plain(given));
  const names = new Set(
    types.flatMap((type) => workspace.evidenceColumns(type)).flatMap(({ names }) => names),
  );
  const fault = needed
    ? `cannot switch "${given}": it is read as ${needed.field ?? ''}, which has no switch`
    : `knows no column "${given}": no file has it`;
  const choices = names.size > 0 ? ` These can be switched: ${[...names].join(', ')}.` : '';
  return new UsageError(`${flag} ${fault}.${choices}`);
}

/** Applies the flags to each type that has such a column. */
export async function switchEvidence(workspace: Workspace, switches: Switches): Promise<void> {
  if (switches.off.length + switches.on.length === 0) return;
  const { types, settings } = workspace;
  const resolve = (flag: string, all: readonly string[]) => {
    const unknown = all.find((given) => types.every((type) => namesFor(workspace, type, given).length === 0));
    if (unknown !== undefined) throw refusal(workspace, flag, unknown);
    return (type: string) => all.flatMap((given) => namesFor(workspace, type, given));
  };
  const [off, on] = [resolve('--ignore-column', switches.off), resolve('--use-column', switches.on)];
  const ignoredColumns = { ...settings.ignoredColumns };
  for (const type of types) {
    const both = off(type).find((name) => on(type).includes(name));
    if (both !== undefined) throw new UsageError(`--ignore-column and --use-column both name "${both}".`);
    const kept = (ignoredColumns[type] ?? []).filter((name) => !on(type).includes(name));
    ignoredColumns[type] = [...kept, ...off(type)];
  }
  await workspace.changeSettings({ ignoredColumns });
}

function describePairing({ a, b, links, agreeing, tolerance }: ColumnPairing): string {
  const within = tolerance > 0 ? ` within ${tolerance}` : '';
  return `${a.provider} ${a.header} and ${b.provider} ${b.header} agree${within} on ${figure(agreeing)} of ${figure(links)} sure links checked`;
}

export function describeEvidence(columns: readonly EvidenceColumn[]): string[] {
  const off = columns.filter(({ on }) => !on).map(({ label }) => label);
  return [
    ...columns
      .filter(({ on }) => on)
      .flatMap(({ kind, pairings }) =>
        pairings.map(
          (one) => `  ${kind === 'outside-id' ? 'Outside id' : 'Shared column'}: ${describePairing(one)}.`,
        ),
      ),
    ...(off.length > 0 ? [`  Switched off: ${off.join(', ')}.`] : []),
  ];
}
