import { type KeyboardEvent, type RefObject, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { ask, inTurn } from '../../store/connection.ts';
import { type Dialog, showDialog, useApp } from '../../store/state.ts';
import type { RowQuery } from '../../store/types.ts';
import { hasModifier, stepOf, useKeys } from '../parts/use-keys.ts';
import { useCurrentRow } from './use-current-row.ts';

type RowDialog = Extract<Dialog, { kind: 'entity' }>;

const SEARCH_BOX = 'input[type="search"]';
const TO_ROWS = ['Escape', 'ArrowDown', 'Enter'];

/** Asks the worker which row it is, since those on screen may lag behind the keys. */
function openRow(query: RowQuery, index: number): void {
  inTurn(async () => {
    const [row] = (await ask('rows', query, index, index + 1)).rows;
    if (row) showDialog({ kind: 'entity', type: query.type, ref: row.ref, index });
  });
}

/** Tells of the row that the dialog showed last, once the dialog has let go of the focus. */
function useDialogClosed(onClosed: (last: RowDialog) => void): void {
  const dialog = useApp((state) => state.dialog);
  const before = useRef(dialog);
  const tell = useEffectEvent(onClosed);
  useLayoutEffect(() => {
    if (!dialog && before.current?.kind === 'entity') tell(before.current);
    before.current = dialog;
  }, [dialog]);
}

/** The table's keys. Gives the listener for those of the search box, to put on an element around it. */
export function useRowKeys(scroller: RefObject<HTMLElement | null>, query: RowQuery, total: number) {
  const current = useCurrentRow(scroller, total);

  useKeys((event) => {
    if (hasModifier(event) || useApp.getState().dialog) return;
    const step = stepOf(event);
    const index = current.index();
    if (step) current.moveBy(step);
    else if (event.key === 'Enter' && index !== undefined) openRow(query, index);
    else if (event.key === '/') {
      const box = scroller.current?.parentElement?.querySelector<HTMLInputElement>(SEARCH_BOX);
      box?.focus();
      box?.select();
    } else return;
    event.preventDefault();
  });

  useDialogClosed(({ ref, index }) => {
    current.goTo(index);
    const shown = current.index();
    // A decision made in the dialog may have moved the row.
    inTurn(async () => {
      const row = await ask('rowBeside', query, ref, index, 0);
      if (row && row.index !== shown && current.index() === shown) current.goTo(row.index);
    });
  });

  return (event: KeyboardEvent) => {
    const { target, key, nativeEvent } = event;
    const isInBox = target instanceof Element && target.matches(SEARCH_BOX);
    if (!isInBox || !TO_ROWS.includes(key) || nativeEvent.isComposing || hasModifier(nativeEvent)) return;
    const hasNoRows = total === 0 && useApp.getState().fetching === 0;
    if (hasNoRows) return;
    event.preventDefault();
    current.goTo(0);
  };
}
