// Where the table's rows lie in their scroller. All have one height, so that holds for those not drawn too.

export const ROW_HEIGHT = 46;

/** The height that the header, which stays in place, leaves for rows. */
function roomIn(scroller: HTMLElement): number {
  return scroller.clientHeight - (scroller.querySelector('thead')?.offsetHeight ?? 0);
}

export function firstInView({ scrollTop }: HTMLElement): number {
  return Math.round(scrollTop / ROW_HEIGHT);
}

/** Whether any of the row shows. */
export function isInView(scroller: HTMLElement, index: number): boolean {
  const top = index * ROW_HEIGHT - scroller.scrollTop;
  return top > -ROW_HEIGHT && top < roomIn(scroller);
}

/** Scrolls no further than it takes to show the whole row. */
export function reveal(scroller: HTMLElement, index: number): void {
  const top = index * ROW_HEIGHT;
  scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + ROW_HEIGHT - roomIn(scroller)));
}

/** The button that opens a row, where the row is drawn. */
export function openerOf(scroller: HTMLElement, index: number): HTMLElement | null {
  return scroller.querySelector(`tr[data-index="${index}"] button`);
}

export function focusedRow(scroller: HTMLElement): number | undefined {
  const row = document.activeElement?.closest<HTMLElement>('tr[data-index]');
  return row && scroller.contains(row) ? Number(row.dataset.index) : undefined;
}
