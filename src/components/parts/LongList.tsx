import './long-list.css';
import { type ComponentProps, type ReactNode, type RefObject, useEffect, useId } from 'react';
import type { useRows } from './use-rows.ts';

interface Props extends Omit<ComponentProps<'div'>, 'children' | 'onSelect'> {
  ref: RefObject<HTMLDivElement | null>;
  label: string;
  visible: ReturnType<typeof useRows>;
  total: number;
  rowHeight: number;
  current: number;
  onSelect: (index: number) => void;
  /** Gives nothing for a row that has not been fetched yet. */
  children: (index: number) => ReactNode;
}

/** A list with one current option, of which only those on screen are drawn. */
export function LongList({ label, visible, total, rowHeight, current, onSelect, children, ...rest }: Props) {
  const { indexes, above, below, scrollTo } = visible;
  const id = useId();
  useEffect(() => scrollTo(current), [scrollTo, current]);
  return (
    <div
      className="long-list"
      {...(total > 0 && { role: 'listbox', 'aria-label': label, tabIndex: 0 })}
      aria-activedescendant={indexes.includes(current) ? `${id}-${current}` : undefined}
      {...rest}
    >
      <div style={{ paddingTop: above, paddingBottom: below }}>
        {indexes.map((at) => {
          const row = children(at);
          return (
            <div
              key={at}
              id={`${id}-${at}`}
              role="option"
              aria-label={row ? undefined : 'Loading'}
              aria-selected={at === current}
              aria-posinset={at + 1}
              aria-setsize={total}
              style={{ height: rowHeight }}
              onClick={() => onSelect(at)}
            >
              {row}
            </div>
          );
        })}
      </div>
    </div>
  );
}
