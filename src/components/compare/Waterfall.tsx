import './waterfall.css';
import { cumsum, scaleLinear } from 'd3';
import type { ComparisonView } from '../../store/types.ts';
import { percent } from '../parts/format.ts';

interface Bar {
  readonly kind: 'start' | 'for' | 'against' | 'limit' | 'total';
  readonly label: string;
  readonly finding: string;
  readonly from: number;
  readonly to: number;
  readonly figure: string;
}

/** A step smaller than this cannot be seen. */
const LEAST_STEP = 0.07;

/** Beyond these odds a confidence is too near 0 or 1 to be told from it. */
const SUREST_BITS = 20;

/** 99%. */
const SURE_BITS = Math.log2(99);

const MOST_NAMED = 2;

function factor(bits: number): string {
  const notation = 2 ** bits < 1e5 ? 'standard' : 'compact';
  return (2 ** bits).toLocaleString('en', { notation, maximumSignificantDigits: 2 });
}

function step(label: string, finding: string, from: number, to: number): Bar {
  const size = Math.abs(to - from);
  const figure = size < LEAST_STEP ? '×1' : `${to > from ? '×' : '÷'}${factor(size)}`;
  return { kind: to < from ? 'against' : 'for', label, finding, from, to, figure };
}

/** What makes the step from the evidence alone to the confidence. */
function lastCause({ a, b, weight, rivals, claimants, caution, isConfirmed }: ComparisonView, odds: number) {
  const names = [...rivals, ...claimants].map(({ name, provider, id }) =>
    name === a.name || name === b.name ? `${provider} ${id}` : name,
  );
  if (isConfirmed) return { label: 'Decided', finding: 'outranks the evidence' };
  if (odds > weight - LEAST_STEP) return { label: 'Rivals', finding: 'none' };
  if (caution !== undefined) return { label: 'Caution', finding: caution };
  if (names.length > 0) return { label: 'Rivals', finding: names.slice(0, MOST_NAMED).join(', ') };
  if (odds < SURE_BITS) return { label: 'Rivals', finding: 'other records compete for these' };
  return { label: 'Limit', finding: 'no evidence makes a pair quite certain', kind: 'limit' as const };
}

function barsOf(view: ComparisonView): Bar[] {
  const { start, steps, weight, confidence } = view;
  const ends = cumsum([start, ...steps], ({ bits }) => bits);
  const exact = Math.log2(confidence / (1 - confidence));
  const odds = Math.min(Math.max(weight, SUREST_BITS), Math.max(Math.min(weight, -SUREST_BITS), exact));
  const figure = percent(1 / (1 + 2 ** -start.bits));
  return [
    { kind: 'start', label: 'Start', finding: start.finding, from: start.bits, to: start.bits, figure },
    ...steps.map(({ label, finding }, at) => step(label, finding, ends[at] ?? 0, ends[at + 1] ?? 0)),
    { kind: odds < weight ? 'against' : 'for', from: weight, to: odds, figure: '', ...lastCause(view, odds) },
    { kind: 'total', label: 'Confidence', finding: '', from: odds, to: odds, figure: percent(confidence) },
  ];
}

/** Each piece of evidence moves the odds on from where the last one left them. */
export function Waterfall({ view }: { view: ComparisonView }) {
  const bars = barsOf(view);
  const ends = bars.map(({ to }) => to);
  const x = scaleLinear([Math.min(-1, ...ends), Math.max(1, ...ends)], [4, 96]);
  const at = (bits: number) => `${x(bits)}%`;
  return (
    <table className="waterfall" aria-label="Evidence">
      <caption>
        Each bar moves on from the last. ×8 means that the same {view.type} would show this 8 times as often
        as two different ones. The line marks even chances.
      </caption>
      <thead>
        <tr>
          <th scope="col">
            <span className="visually-hidden">Step</span>
          </th>
          <th scope="col" colSpan={2}>
            <span>← unlikely</span> <span>likely →</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {bars.map(({ kind, label, finding, from, to, figure }, place) => (
          <tr key={place} data-kind={kind}>
            <th scope="row">
              {label}
              {finding && <small>{finding}</small>}
            </th>
            <td>
              <svg aria-hidden="true">
                <line x1={at(0)} x2={at(0)} y2="100%" />
                {kind === 'start' || kind === 'total' ? (
                  <circle cx={at(to)} cy="50%" r={5} />
                ) : (
                  <rect
                    x={at(Math.min(from, to))}
                    width={`${Math.max(1, Math.abs(x(to) - x(from)))}%`}
                    y="50%"
                    height={10}
                    rx={2}
                  />
                )}
              </svg>
            </td>
            <td>{figure}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
