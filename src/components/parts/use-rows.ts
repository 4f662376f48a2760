import { useVirtualizer } from '@tanstack/react-virtual';
import type { RefObject } from 'react';

/** Rows are fetched in blocks, one beyond each end of the screen, so that scrolling seldom finds a gap. */
const BLOCK = 40;

/** Which rows of a long list are on screen, and which to fetch. */
export function useRows(scroller: RefObject<HTMLElement | null>, total: number, rowHeight: number) {
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const virtualizer = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
  });
  const indexes = virtualizer.getVirtualIndexes();
  const first = indexes[0] ?? 0;
  const end = first + indexes.length;
  return {
    indexes,
    above: first * rowHeight,
    below: Math.max(0, total - end) * rowHeight,
    start: Math.max(0, Math.floor(first / BLOCK) - 1) * BLOCK,
    end: (Math.ceil(end / BLOCK) + 1) * BLOCK,
    scrollTo: virtualizer.scrollToIndex,
  };
}
