import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useApp } from '../../store/state.ts';

/** What the analyst chose, shown at once while the worker catches up, and dropped if the change fails. */
export function useDraft<Value>(value: Value): [Value, (draft: Value) => void] {
  const setbacks = useApp((state) => state.setbacks);
  const [state, setState] = useState({ draft: value, value, setbacks });
  if (state.value !== value || state.setbacks !== setbacks) setState({ draft: value, value, setbacks });
  return [state.draft, (draft) => setState({ draft, value, setbacks })];
}

interface InputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string | number;
  onCommit: (value: string) => void;
  onDraft?: (value: string) => void;
}

/** Reports a valid value once the analyst is done with it: on Enter, on leaving, or on letting go of a slider. */
export function CommitInput({ value, onCommit, onDraft, ...rest }: InputProps) {
  const [draft, setDraft] = useDraft(String(value));
  const ref = useRef<HTMLInputElement>(null);
  const commit = useEffectEvent((input: HTMLInputElement) => {
    if (!input.validity.valid) setDraft(String(value));
    else onCommit(input.value.trim());
  });

  // React's onChange fires on every keystroke; the browser's own event waits.
  useEffect(() => {
    const input = ref.current;
    if (!input) return;
    const listener = () => commit(input);
    input.addEventListener('change', listener);
    return () => input.removeEventListener('change', listener);
  }, []);

  return (
    <input
      ref={ref}
      value={draft}
      spellCheck={false}
      onChange={({ target }) => {
        setDraft(target.value);
        onDraft?.(target.value);
      }}
      {...rest}
    />
  );
}

interface NumberProps extends Omit<InputProps, 'onCommit'> {
  onCommit: (value: number) => void;
}

export function NumberInput({ onCommit, ...rest }: NumberProps) {
  return (
    <CommitInput type="number" required min={0} onCommit={(value) => onCommit(Number(value))} {...rest} />
  );
}

export type SelectOption<Value extends string = string> = readonly [value: Value, label: string];

interface SelectProps<Value extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: Value;
  options: readonly SelectOption<Value>[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({ value, options, onChange, ...rest }: SelectProps<Value>) {
  const [draft, setDraft] = useDraft(value);
  const choose = (chosen: Value) => {
    setDraft(chosen);
    onChange(chosen);
  };
  return (
    <select value={draft} onChange={({ target }) => choose(target.value as Value)} {...rest}>
      {options.every(([option]) => option !== draft) && <option value={draft}>{draft}</option>}
      {options.map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface OptionalProps<Value extends string> extends Omit<SelectProps<Value>, 'value' | 'onChange'> {
  /** The label of the first option, which chooses nothing. */
  none: string;
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
}

export function OptionalSelect<Value extends string>({
  none,
  value,
  options,
  onChange,
  ...rest
}: OptionalProps<Value>) {
  return (
    <Select<Value | ''>
      value={value ?? ''}
      options={[['', none], ...options]}
      onChange={(chosen) => onChange(chosen || undefined)}
      {...rest}
    />
  );
}

/** Options that are their own labels. */
export function optionsOf<Value extends string>(values: readonly Value[]): SelectOption<Value>[] {
  return values.map((value) => [value, value]);
}

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps) {
  const [draft, setDraft] = useDraft(checked);
  return (
    <label className="choice">
      <input
        type="checkbox"
        checked={draft}
        onChange={({ target }) => {
          setDraft(target.checked);
          onChange(target.checked);
        }}
      />
      <span>{children}</span>
    </label>
  );
}

export function Labelled({ label, children }: { label: string; children: ReactNode }) {
  return (
    <label className="labelled">
      <span>{label}</span>
      {children}
    </label>
  );
}
