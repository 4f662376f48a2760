import { memo, type MouseEvent, useEffect, useRef } from 'react';
import { isSameRef, named } from '../../model/record.ts';
import { openLine } from '../../store/list-answers.ts';
import { pointAt, type ShownList } from '../../store/list.ts';
import { toggleLine } from '../../store/selection.ts';
import type { FieldRow, FieldValue, LineView } from '../../store/types.ts';
import { Marked, textOf } from '../compare/Values.tsx';
import { percent } from '../parts/format.ts';
import { LIST_ID } from './keys.ts';

interface Props {
  view: LineView;
  place: number;
  /** Undefined for a line of another type than the list's, which has other fields. */
  columns: ShownList['columns'] | undefined;
  namesProviders: boolean;
  isSelected: boolean;
  isAtCursor: boolean;
}

function allOf(values: readonly FieldValue[]): string {
  return values.map(textOf).join(', ');
}

function Side({
  side: { names, provider, id, detail },
  namesProvider,
}: {
  side: LineView['left'];
  namesProvider: boolean;
}) {
  const [name, ...others] = names;
  const small = [allOf(others), namesProvider && provider].filter(Boolean).join(' · ');
  return (
    <span className="side two-lines" title={[allOf(names), `${provider} ${id}`, detail].join('\n')}>
      <span>{name && <Marked value={name} />}</span>
      {small && <small>{small}</small>}
    </span>
  );
}

/** One value where the sides agree, and otherwise the left side's above the right's. */
function Fact({ field, row }: { field: string; row: FieldRow | undefined }) {
  const { a = [], b = [], relation } = row ?? {};
  const both = [a[0], b[0]].flatMap((value) => value ?? []);
  const shown =
    relation === 'equal'
      ? both.sort((x, y) => textOf(x).length - textOf(y).length).slice(0, 1)
      : [a[0], b[0]];
  return (
    <span
      className="two-lines"
      data-field={field}
      title={both.length > 0 ? `${allOf(a) || '–'}\n${allOf(b) || '–'}` : undefined}
    >
      {both.length > 0 &&
        shown.map((value, at) => <span key={at}>{value ? <Marked value={value} /> : '–'}</span>)}
    </span>
  );
}

/** Who else it could be, and what agrees or differs beyond the columns. */
function Notes({ view, columns = [] }: Pick<Props, 'view' | 'columns'>) {
  const { rivals, twins, displaced, adjustments, facts } = view;
  const others = facts.filter(({ key }) => columns.every((column) => column.key !== key));
  const labels = (sign: string, differs: boolean) => {
    const own = others.filter(({ relation }) => relation && (relation === 'different') === differs);
    return own.length > 0 && `${sign} ${own.map(({ label }) => label).join(', ')}`;
  };
  const warning =
    displaced.length > 0
      ? `displaces ${displaced.map(({ name }) => name).join(', ')}`
      : rivals.length > 0 && `also: ${rivals.map(({ name }) => name).join(', ')}`;
  const rest = [...adjustments, labels('≠', true), labels('✓', false)].filter(Boolean).join('  ');
  return (
    <span
      className="notes two-lines"
      title={[...[...displaced, ...rivals].map(named), view.reason].join('\n')}
    >
      {warning && <strong>{warning}</strong>}
      <span>
        {twins ? 'listed twice? B links both' : rest || (warning && [...displaced, ...rivals][0]?.detail)}
      </span>
    </span>
  );
}

export const Line = memo(function Line({
  view,
  place,
  columns,
  namesProviders,
  isSelected,
  isAtCursor,
}: Props) {
  const { left, right, subject, candidate, facts, reason, confidence } = view;
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const { activeElement, body } = document;
    const isListFocused = activeElement === body || activeElement?.closest(`#${LIST_ID}`);
    if (isAtCursor && isListFocused) box.current?.focus({ preventScroll: true });
  }, [isAtCursor]);
  const toggle = ({ shiftKey }: MouseEvent) => toggleLine(place, shiftKey);
  const open = (event: MouseEvent) => {
    event.stopPropagation();
    pointAt(place);
    openLine();
  };

  return (
    <div className="list-row line" aria-current={isAtCursor || undefined} onClick={toggle}>
      <input
        ref={box}
        type="checkbox"
        aria-label={`${left.name} and ${right.name}`}
        aria-describedby={`line-${place}`}
        tabIndex={-1}
        checked={isSelected}
        readOnly
      />
      <Side side={left} namesProvider={namesProviders} />
      <span
        className="arrow"
        aria-hidden="true"
        title={`Looking for ${subject.name} at ${candidate.provider}`}
      >
        {isSameRef(subject, left) ? '→' : '←'}
      </span>
      <Side side={right} namesProvider={namesProviders} />
      <span id={`line-${place}`} className="about">
        <span className="facts">
          {columns && !view.isLost ? (
            columns.map(({ key }) => (
              <Fact key={key} field={key} row={facts.find((row) => row.key === key)} />
            ))
          ) : (
            <span className="clip">{reason}</span>
          )}
        </span>
        <Notes view={view} columns={columns} />
        <button type="button" className="figure" tabIndex={-1} title="Open in One by one" onClick={open}>
          {percent(confidence)} <span aria-hidden="true">›</span>
        </button>
      </span>
    </div>
  );
});
