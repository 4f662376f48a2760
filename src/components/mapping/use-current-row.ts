import { type RefObject, useLayoutEffect, useRef } from 'react';
import { firstInView, focusedRow, isInView, openerOf, reveal } from './row-places.ts';

/**
 * The current row is the one with the focus. Where that is still to be fetched or drawn, the scroller
 * holds the focus for it, so that keys can run ahead of the rows.
 */
export function useCurrentRow(scroller: RefObject<HTMLElement | null>, total: number) {
  const awaited = useRef<number>(undefined);

  function settle(): void {
    const element = scroller.current;
    if (!element || awaited.current === undefined) return;
    if (document.activeElement !== element) {
      awaited.current = undefined;
      return;
    }
    const opener = openerOf(element, Math.min(awaited.current, total - 1));
    if (!opener) return;
    awaited.current = undefined;
    opener.focus({ preventScroll: true });
  }
  useLayoutEffect(settle);

  function index(): number | undefined {
    const element = scroller.current;
    if (!element) return undefined;
    return document.activeElement === element ? awaited.current : focusedRow(element);
  }

  function goTo(wanted: number): void {
    const element = scroller.current;
    if (!element) return;
    const to = Math.max(0, Math.min(wanted, total - 1));
    reveal(element, to);
    const opener = openerOf(element, to);
    awaited.current = opener ? undefined : to;
    (opener ?? element).focus({ preventScroll: true });
  }

  /** Where no row on screen is current, the first one becomes so. */
  function moveBy(step: number): void {
    const element = scroller.current;
    if (!element || total === 0) return;
    const from = index();
    goTo(from !== undefined && isInView(element, from) ? from + step : firstInView(element));
  }

  return { index, goTo, moveBy };
}
