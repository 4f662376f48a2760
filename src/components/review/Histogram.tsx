import './histogram.css';
import { bin, brushX, type D3BrushEvent, max, range as steps, scaleLinear, select, sum } from 'd3';
import { useEffect, useRef } from 'react';
import { LOWEST_AUTO_LINK } from '../../model/settings.ts';
import { figure } from '../../model/wording.ts';
import { filterQueue, setAutoLink, type ShownQueue, showView } from '../../store/review.ts';
import { useApp } from '../../store/state.ts';
import type { QueueQuery } from '../../store/types.ts';
import { Button } from '../parts/Button.tsx';
import { CommitInput, NumberInput, useDraft } from '../parts/inputs.tsx';

const WIDTH = 256;
const HEIGHT = 52;
const BIN = 5;
const LOWEST = Math.round(LOWEST_AUTO_LINK * 100);

const x = scaleLinear([0, 100], [0, WIDTH]);
const binned = bin()
  .domain([0, 100])
  .thresholds(steps(BIN, 100, BIN));

type Range = QueueQuery['range'];

function setRange(low: number, high: number): void {
  const isWhole = low === 0 && high === 100;
  filterQueue({ range: isWhole ? undefined : [Math.min(low, high), Math.max(low, high)] });
}

/** Drag across bars to choose them; a click chooses none. */
const brush = brushX()
  .extent([
    [0, 0],
    [WIDTH, HEIGHT],
  ])
  .on('end', ({ selection, sourceEvent }: D3BrushEvent<unknown>) => {
    if (!sourceEvent) return;
    const [from = 0, to = 100] = ((selection ?? []) as number[]).map((pixel) => x.invert(pixel));
    const end = Math.ceil(to / BIN) * BIN;
    setRange(Math.floor(from / BIN) * BIN, end >= 100 ? 100 : end - 1);
  });

function Brush({ range }: { range: Range }) {
  const ref = useRef<SVGGElement>(null);
  useEffect(() => {
    if (!ref.current) return;
    const group = select(ref.current).call(brush);
    brush.move(group, range ? [x(range[0]), x(Math.min(100, range[1] + 1))] : null);
  }, [range]);
  return <g ref={ref} />;
}

/** The open questions by confidence: to filter the queue, and to set the auto-link threshold. */
export function Histogram({ view: { confidences, total, query } }: { view: ShownQueue }) {
  const { range } = query;
  const autoLink = useApp((state) => Math.round((state.summary?.settings.autoLink ?? 1) * 100));
  const [threshold, setThreshold] = useDraft(autoLink);
  const [low, high] = range ?? [0, 100];
  const bars = binned(steps(101)).map((percents) => ({
    from: percents.x0 ?? 0,
    count: sum(percents, (at) => confidences[at]),
  }));
  const height = scaleLinear([0, max(bars, ({ count }) => count) ?? 1], [2, HEIGHT - 2]);

  return (
    <section className="histogram" aria-label="Confidence">
      <div className="beside histogram-range">
        <h2>Confidence</h2>
        <NumberInput
          max={100}
          aria-label="Lowest confidence shown"
          value={low}
          onCommit={(value) => setRange(value, high)}
        />
        –
        <NumberInput
          max={100}
          aria-label="Highest confidence shown"
          value={high}
          onCommit={(value) => setRange(low, value)}
        />
        %
      </div>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT + 14}`}
        role="img"
        aria-label="Histogram of the questions’ confidence"
      >
        <title>Drag across the bars to filter the queue</title>
        <rect className="sure" x={x(threshold)} width={WIDTH - x(threshold)} height={HEIGHT} />
        {bars
          .filter(({ count }) => count > 0)
          .map(({ from, count }) => (
            <rect
              key={from}
              className={from + BIN > low && from <= high ? undefined : 'outside'}
              x={x(from) + 1}
              y={HEIGHT - height(count)}
              width={x(BIN) - 2}
              height={height(count)}
              rx={1.5}
            />
          ))}
        <line className="axis" x2={WIDTH} y1={HEIGHT} y2={HEIGHT} />
        <line className="threshold" x1={x(threshold)} x2={x(threshold)} y2={HEIGHT + 3} />
        {(['start', 'middle', 'end'] as const).map((anchor, at) => (
          <text key={anchor} x={x(at * 50)} y={HEIGHT + 13} textAnchor={anchor}>
            {at * 50}%
          </text>
        ))}
        <Brush range={range} />
      </svg>
      <label className="auto-link">
        <span>
          Auto-link from <b>{threshold}%</b>
        </span>
        <CommitInput
          type="range"
          aria-label="Auto-link threshold"
          min={LOWEST}
          max={100}
          value={autoLink}
          onDraft={(value) => setThreshold(Number(value))}
          onCommit={(value) => setAutoLink(Number(value) / 100)}
        />
      </label>
      {total > 1 && (
        <Button onClick={() => showView('list')}>Look through these {figure(total)} in List</Button>
      )}
    </section>
  );
}
