import type { Candidate, EvidenceStep, Relation } from '../../model/candidate.ts';
import type { Mapping } from '../../model/mapping.ts';
import { type ProviderRecord, valuesOf } from '../../model/record.ts';
import type { Field, FieldKind } from '../../model/schema.ts';
import type { Workspace } from '../../project/index.ts';
import { fold, teamName } from './describe.ts';
import { markDate, markName, type Segment } from './marks.ts';

export interface FieldValue {
  readonly segments: readonly Segment[];
  /** Small print, such as how the provider wrote a value that is shown tidied. */
  readonly note?: string;
}

/** One line of the side-by-side table. */
export interface FieldRow {
  /** The same in the tables of all pairs, so that several can stand side by side. */
  readonly key: string;
  readonly label: string;
  /** The label is a file's own header, and is shown as it was written. */
  readonly isHeader?: boolean;
  readonly note?: string;
  readonly a: readonly FieldValue[];
  readonly b: readonly FieldValue[];
  /** Undefined where the values can neither be said to agree nor to differ. */
  readonly relation: Relation | undefined;
}

/** A record from a season of line-ups has dozens of matches. The rest are in its source rows. */
const MAX_VALUES = 4;

export type ComparedRecords = readonly [ProviderRecord, ProviderRecord];

export function shorten(values: FieldValue[]): FieldValue[] {
  return values.length > MAX_VALUES
    ? [...values.slice(0, MAX_VALUES - 1), plain(`and ${values.length - MAX_VALUES + 1} more`)]
    : values;
}

function bothWays(
  [a, b]: ComparedRecords,
  show: (record: ProviderRecord, other: ProviderRecord) => FieldValue[],
): Pick<FieldRow, 'a' | 'b'> {
  return { a: shorten(show(a, b)), b: shorten(show(b, a)) };
}

export function plain(text: string, differs = false): FieldValue {
  return { segments: [{ text, differs }] };
}

/** Teams agree when they are linked, however they are spelt. Those in common come first. */
function teamRow(workspace: Workspace, mapping: Mapping, pair: ComparedRecords, role: string) {
  const entityOf = (team: ProviderRecord) => workspace.mapping('team').entityOf(team);
  const entitiesOf = (record: ProviderRecord) => mapping.teamsOf(record, role).map(entityOf);
  const [ofA, ofB] = [entitiesOf(pair[0]), entitiesOf(pair[1])];
  const common = ofA.filter((entity) => ofB.includes(entity)).toReversed();
  const differ = common.length === 0 && ofA.length > 0 && ofB.length > 0;
  const show = (record: ProviderRecord) =>
    mapping
      .teamsOf(record, role)
      .toSorted((x, y) => common.indexOf(entityOf(y)) - common.indexOf(entityOf(x)))
      .map((team) => plain(teamName(workspace, team), differ));
  const relation: Relation | undefined = common.length > 0 ? 'equal' : differ ? 'different' : undefined;
  return { relation, ...bothWays(pair, show) };
}

/** The engine knows that GER is Germany, and that two ages a year apart may be one. */
function relationOf(
  kind: FieldKind,
  step: EvidenceStep | undefined,
  isWrittenAlike: boolean,
): Relation | undefined {
  if (kind === 'name' || kind === 'date') return isWrittenAlike ? 'equal' : step?.relation;
  if (!step) return isWrittenAlike ? 'equal' : undefined;
  if (step.relation === 'different' && step.bits < 0 && (kind === 'age' || !isWrittenAlike))
    return 'different';
  if (isWrittenAlike || (kind === 'age' && step.relation === 'close')) return 'equal';
  return step.relation !== 'different' && step.bits > 0 ? step.relation : undefined;
}

type Weighed = Pick<Candidate, 'a' | 'b' | 'evidence'>;

function valueRow(mapping: Mapping, { a, b, evidence }: Weighed, { name, label, kind }: Field) {
  const shown = (record: ProviderRecord) =>
    valuesOf(record, name).map((value, at) =>
      at === 0 ? (mapping.tidyValue(record, name) ?? value) : value,
    );
  // A nickname on one side may be the name on the other.
  const namesOf = (record: ProviderRecord) =>
    mapping.schema.fields
      .filter((field) => field.kind === 'name' && field.name.startsWith(mapping.schema.type))
      .flatMap((field) => valuesOf(record, field.name));
  const comparable = (record: ProviderRecord) =>
    kind === 'name' ? [...shown(record), ...namesOf(record)] : shown(record);
  const isFound = (record: ProviderRecord, other: ProviderRecord) =>
    shown(record).some((text) => comparable(other).map(fold).includes(fold(text)));

  const step = evidence.find((one) => one.id === name || one.label === label);
  const relation = relationOf(kind, step, isFound(a, b) || isFound(b, a));

  const mark = (text: string, others: readonly string[]): readonly Segment[] => {
    // An age may have been set against the other's birth date.
    if (others.length === 0) return plain(text, kind === 'age' && relation === 'different').segments;
    if (kind === 'name') return markName(text, others);
    if (kind === 'date' || kind === 'time') return markDate(text, others);
    // Providers word positions and countries in their own ways, so only the engine can say that they differ.
    return plain(text, relation === 'different' || (kind === 'integer' && !others.includes(text))).segments;
  };
  const show = (record: ProviderRecord, other: ProviderRecord) => {
    const written = valuesOf(record, name);
    return shown(record).map((text, at) => ({
      segments:
        kind === 'name' && isFound(other, record) ? plain(text).segments : mark(text, comparable(other)),
      note: written[at] === text ? undefined : `written ${written[at] ?? ''}`,
    }));
  };
  return { relation, ...bothWays([a, b], show) };
}

/** Fields that are compared with another, and so stand in its row after a word that says what they are. */
const GUESTS: Record<string, { readonly host: string; readonly word: string } | undefined> = {
  player_nickname: { host: 'player_name', word: 'known as ' },
  age: { host: 'birth_date', word: 'age ' },
};

function withGuests(host: FieldRow, rows: readonly FieldRow[]): FieldRow {
  const guest = rows.find(({ key }) => GUESTS[key]?.host === host.key);
  if (!guest) return host;
  const word = { text: GUESTS[guest.key]?.word ?? '', differs: false };
  const side = (key: 'a' | 'b') => [
    ...host[key],
    ...guest[key].map((value) => ({ ...value, segments: [word, ...value.segments] })),
  ];
  return { ...host, a: side('a'), b: side('b'), relation: host.relation ?? guest.relation };
}

/** The fields that either record has, in the schema's order. A team's id and name make one row. */
export function compareFields(workspace: Workspace, mapping: Mapping, candidate: Candidate): FieldRow[] {
  const { a, b, evidence } = candidate;
  const { fields, teamRoles = [] } = mapping.schema;
  const rows = fields
    .filter((field) => !teamRoles.some((role) => field.name === `${role}_id`))
    .map((field): FieldRow => {
      const role = teamRoles.find((role) => field.name === `${role}_name`);
      const row = role
        ? teamRow(workspace, mapping, [a, b], role)
        : valueRow(mapping, { a, b, evidence }, field);
      return { key: field.name, label: field.label, ...row };
    });
  return rows
    .filter(({ key }) => !GUESTS[key])
    .map((row) => withGuests(row, rows))
    .filter(({ a, b }) => a.length + b.length > 0)
    .map((row) => (row.a.length > 0 && row.b.length > 0 ? row : { ...row, relation: undefined }));
}
