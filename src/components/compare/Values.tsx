import type { Relation } from '../../model/candidate.ts';
import { capitalise } from '../../model/wording.ts';
import type { FieldValue } from '../../store/types.ts';
import { Icon, type IconName } from '../parts/Icon.tsx';

export function textOf({ segments }: FieldValue): string {
  return segments.map(({ text }) => text).join('');
}

/** A value, with what the other record lacks marked. */
export function Marked({ value }: { value: FieldValue }) {
  return value.segments.map(({ text, differs }, at) => (differs ? <mark key={at}>{text}</mark> : text));
}

export function Values({ values }: { values: readonly FieldValue[] }) {
  if (values.length === 0) return <span className="muted">–</span>;
  return values.map((value, at) => (
    <div key={at}>
      <Marked value={value} />
      {value.note && <small>{value.note}</small>}
    </div>
  ));
}

const VERDICTS: Record<Relation, [label: string, icon: IconName]> = {
  equal: ['agree', 'check'],
  close: ['nearly agree', 'near'],
  different: ['differ', 'unequal'],
};

export function Verdict({ relation }: { relation: Relation }) {
  const [label, icon] = VERDICTS[relation];
  return (
    <span
      className="verdict"
      role="img"
      aria-label={label}
      title={capitalise(label)}
      data-relation={relation}
    >
      <Icon name={icon} />
    </span>
  );
}
