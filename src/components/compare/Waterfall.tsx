import { cumsum, scaleLinear } from 'd3';
import type { ComparisonView } from '../../store/types.ts';
import { percent } from '../parts/format.ts';

interface Bar {
  readonly label: string;
  readonly finding: string;
  readonly from: number;
  readonly to: number;
  /** Totals start at even odds, and show a figure of their own. */
  readonly total?: string;
}

/** A step smaller than this cannot be seen. */
const LEAST_STEP = 0.05;

/** Beyond these odds a confidence is too near 0 or 1 to be told from it. */
const SUREST_BITS = 20;

const MOST_NAMED = 2;

function signed(bits: number): string {
  return Math.abs(bits) < LEAST_STEP ? '0.0' : `${bits > 0 ? '+' : '−'}${Math.abs(bits).toFixed(1)}`;
}

/** The step from the evidence alone to the confidence, named for what makes it. */
function lastStep(
  { a, b, weight, rivals, claimants, caution, isConfirmed }: ComparisonView,
  odds: number,
): Bar {
  const step = { from: weight, to: odds };
  const names = [...rivals, ...claimants].map(({ name, provider, id }) =>
    name === a.name || name === b.name ? `${provider} ${id}` : name,
  );
  if (isConfirmed) return { ...step, label: 'Decided', finding: 'outranks the evidence' };
  if (odds > weight - LEAST_STEP) return { ...step, label: 'Rivals', finding: 'none' };
  if (caution !== undefined) return { ...step, label: 'Caution', finding: caution };
  if (names.length > 0) return { ...step, label: 'Rivals', finding: names.slice(0, MOST_NAMED).join(', ') };
  return { ...step, label: 'Rivals', finding: 'other records compete for these' };
}

function barsOf(view: ComparisonView): Bar[] {
  const { evidence, weight, confidence } = view;
  const ends = cumsum(evidence, ({ bits }) => bits);
  const steps = evidence.map(({ label, finding, bits }, at) => {
    const to = ends[at] ?? 0;
    return { label: at === 0 ? 'Starting odds' : label, finding, from: to - bits, to };
  });
  const exact = Math.log2(confidence / (1 - confidence));
  const odds = Math.min(Math.max(weight, SUREST_BITS), Math.max(Math.min(weight, -SUREST_BITS), exact));
  return [
    ...steps,
    { label: 'Weight', finding: '', from: 0, to: weight, total: signed(weight) },
    lastStep(view, odds),
    { label: 'Confidence', finding: '', from: 0, to: odds, total: percent(confidence) },
  ];
}

/** Each piece of evidence moves the odds on from where the last one left them. */
export function Waterfall({ view }: { view: ComparisonView }) {
  const bars = barsOf(view);
  const ends = bars.map(({ to }) => to);
  const x = scaleLinear([Math.min(-1, ...ends), Math.max(1, ...ends)], [1, 99]);
  const at = (bits: number) => `${x(bits)}%`;
  return (
    <table className="waterfall">
      <caption className="visually-hidden">Evidence</caption>
      <thead>
        <tr>
          <th scope="col">
            <span className="visually-hidden">Step</span>
          </th>
          <th scope="col" colSpan={2}>
            <span>← against</span> <span>for →</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {bars.map(({ label, finding, from, to, total }, place) => (
          <tr key={place} data-kind={total ? 'total' : to < from ? 'against' : 'for'}>
            <th scope="row">
              {label}
              {finding && <small>{finding}</small>}
            </th>
            <td>
              <svg aria-hidden="true">
                <line x1={at(0)} x2={at(0)} y2="100%" />
                <rect
                  x={at(Math.min(from, to))}
                  width={`${Math.max(1, Math.abs(x(to) - x(from)))}%`}
                  y="50%"
                  height={10}
                  rx={2}
                />
              </svg>
            </td>
            <td>{total ?? signed(to - from)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
