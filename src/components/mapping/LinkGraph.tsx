import { scalePoint } from 'd3';
import { keyOf, type RecordRef } from '../../model/record.ts';
import type { EntityView } from '../../store/types.ts';
import { percent } from '../parts/format.ts';

const WIDTH = 220;
const HEIGHT = 140;
const LONGEST_LABEL = 13;

/** Which links hold an entity together: its records on a ring, with the chosen link picked out. */
export function LinkGraph({
  entity: { records, pairs },
  chosen,
}: {
  entity: EntityView;
  chosen: string | undefined;
}) {
  const angle = scalePoint([...records.map(keyOf), ''], [0, 2 * Math.PI]);
  const placeOf = (record: RecordRef) => {
    const turn = (angle(keyOf(record)) ?? 0) + (records.length % 2 === 0 ? Math.PI / records.length : 0);
    return { x: WIDTH / 2 + 78 * Math.sin(turn), y: HEIGHT / 2 - 50 * Math.cos(turn) + 4 };
  };
  const links = pairs.filter(({ kind }) => kind === 'link');
  const summary = links.map(
    ({ a, b, confidence = 1 }) => `${a.provider} to ${b.provider}, ${percent(confidence)}`,
  );
  return (
    <svg
      className="link-graph"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Links: ${summary.join('; ')}`}
    >
      {links.map(({ key, a, b }) => {
        const [from, to] = [placeOf(a), placeOf(b)];
        return (
          <line
            key={key}
            data-chosen={key === chosen || undefined}
            x1={from.x}
            y1={from.y}
            x2={to.x}
            y2={to.y}
          />
        );
      })}
      {records.map((record) => {
        const { x, y } = placeOf(record);
        return (
          <g key={keyOf(record)} transform={`translate(${x} ${y})`}>
            <circle r={5} />
            <text y={y < HEIGHT / 2 ? -10 : 18} textAnchor="middle">
              {record.provider.slice(0, LONGEST_LABEL)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
