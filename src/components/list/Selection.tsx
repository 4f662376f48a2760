import { memo, useEffect, useRef } from 'react';
import { count, figure } from '../../model/wording.ts';
import { answerSelected } from '../../store/list-answers.ts';
import { type Group, type Line, linesOf, type ShownList } from '../../store/list.ts';
import { isProposed, isSelected, type Ticks, toggleLines, useSelection } from '../../store/selection.ts';
import { useApp } from '../../store/state.ts';
import { Button, once } from '../parts/Button.tsx';

function countSelected(lines: readonly Line[], ticks: Ticks): number {
  return lines.filter((line) => isSelected(line, ticks)).length;
}

interface BoxProps {
  label: string;
  lines: readonly Line[];
  selected: number;
  tabIndex?: number;
}

function SelectMany({ label, lines, selected, tabIndex }: BoxProps) {
  const ref = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (ref.current) ref.current.indeterminate = selected > 0 && selected < lines.length;
  });
  const canSelect = lines.some(({ standing }) => standing !== 'contested');
  return (
    <input
      ref={ref}
      type="checkbox"
      aria-label={label}
      title={canSelect ? undefined : 'These have rivals or would undo something. Select each by itself.'}
      tabIndex={tabIndex}
      disabled={!canSelect && selected === 0}
      checked={selected === lines.length}
      onChange={() => toggleLines(lines)}
    />
  );
}

export const GroupHeading = memo(function GroupHeading({
  group: { title, lines },
  ticks,
}: {
  group: Group;
  ticks: Ticks;
}) {
  const selected = countSelected(lines, ticks);
  return (
    <div className="beside list-group">
      <SelectMany label={`Select the group: ${title}`} lines={lines} selected={selected} tabIndex={-1} />
      <h3 className="clip">
        {title} <span className="muted">· {figure(lines.length)}</span>
      </h3>
      {selected > 0 && (
        <Button look="quiet" tabIndex={-1} onClick={once(() => answerSelected('same', title))}>
          Accept {figure(selected)} in this group
        </Button>
      )}
    </div>
  );
});

/** What is selected in all groups, and the answers for it. */
export const SelectionBar = memo(function SelectionBar({ shown }: { shown: ShownList }) {
  const ticks = useSelection((state) => state.ticks);
  const isSyncing = useApp((state) => state.progress !== undefined);
  const lines = linesOf(shown);
  const selected = countSelected(lines, ticks);
  const hasProposed = lines.some((line) => isProposed(line, ticks));
  return (
    <div className="beside selection-bar">
      <SelectMany label="Select all that have no rival" lines={lines} selected={selected} />
      <h2>{count(lines.length, 'question')}</h2>
      <p className="muted clip">
        {hasProposed &&
          'The likely pairs without a rival are selected. Read them through, and untick any that look wrong.'}
      </p>
      <fieldset className="beside" aria-label="Answer the selected" disabled={selected === 0 || isSyncing}>
        <Button look="primary" shortcut="Shift+A" onClick={once(() => answerSelected('same'))}>
          Accept {figure(selected)} selected
        </Button>
        <Button onClick={once(() => answerSelected('different'))}>Reject</Button>
        <Button onClick={once(() => answerSelected('none'))}>No counterpart</Button>
      </fieldset>
    </div>
  );
});
