import { type Range, useVirtualizer } from '@tanstack/react-virtual';
import { range } from 'd3';
import type { RefObject } from 'react';

/** Rows are fetched in blocks, one beyond each end of the screen, so that scrolling seldom finds a gap. */
const BLOCK = 40;

/** Rows are drawn this many at a time, so that most frames of a scroll have nothing to draw. */
const STEP = 5;

function inSteps({ startIndex, endIndex, count }: Range): number[] {
  const first = Math.max(0, (Math.floor(startIndex / STEP) - 1) * STEP);
  const shown = Math.ceil((endIndex - startIndex) / STEP);
  return range(first, Math.min(count, first + (shown + 3) * STEP));
}

/** Which rows of a long list are on screen, and which to fetch. */
export function useRows(scroller: RefObject<HTMLElement | null>, total: number, rowHeight: number) {
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const virtualizer = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    rangeExtractor: inSteps,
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
