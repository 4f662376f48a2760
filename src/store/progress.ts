// How far the analyst is through the questions. The total stays put while they answer, however many an answer settles.
import { create } from 'zustand';
import { recall, remember } from './memory.ts';
import { type AppState, openCount, typeOf, useApp } from './state.ts';
import type { Summary } from './types.ts';

/** By type, how many questions there were before the answers. */
type Totals = Readonly<Record<string, number | undefined>>;

const useTotals = create<Totals>(() => ({}));

function recalled(id: string | undefined): Totals {
  return Object.fromEntries(
    [...new URLSearchParams(id && recall(`asked.${id}`))].map(([type, total]) => [type, Number(total) || 0]),
  );
}

/** New files or settings bring other questions. What was answered still counts, unless that round was finished. */
function totalsAfter(summary: Summary, before: Summary | undefined, totals: Totals): Record<string, number> {
  const wasFinished = before?.types.every(({ questions }) => questions === 0);
  return Object.fromEntries(
    summary.types.map(({ type, questions }) => {
      const total = totals[type] ?? 0;
      if (!before || before.sync === summary.sync) return [type, Math.max(total, questions)];
      const wasOpen = before.types.find((one) => one.type === type)?.questions ?? 0;
      return [type, questions + (wasFinished ? 0 : Math.max(0, total - wasOpen))];
    }),
  );
}

useApp.subscribe(({ summary, place: { id } }, before) => {
  if (!summary || summary === before.summary) return;
  const earlier = id === before.place.id ? before.summary : undefined;
  const totals = totalsAfter(summary, earlier, earlier ? useTotals.getState() : recalled(id));
  useTotals.setState(totals, true);
  const entries = Object.entries(totals).map(([type, total]) => [type, String(total)]);
  if (id !== undefined) remember(`asked.${id}`, new URLSearchParams(entries).toString());
});

/** Of the queue on screen: the type's own questions, and those on teams. */
export function useProgress(): { answered: number; total: number } {
  const open = useApp(openCount);
  const type = useApp((state: AppState) => typeOf(state) ?? 'team');
  const total = useTotals((totals) =>
    [...new Set(['team', type])].reduce((sum, one) => sum + (totals[one] ?? 0), 0),
  );
  return { answered: Math.max(0, total - open), total: Math.max(total, open) };
}
