import { max, range, scaleBand, scaleLinear } from 'd3';
import { figure } from '../../model/wording.ts';
import type { OverviewView } from '../../store/types.ts';

const MOST_GROUPS = 8;
const WIDTH = 440;
const LABELS_WIDTH = 150;
const BARS_HEIGHT = 88;
const ROW_HEIGHT = 22;
const LONGEST_LABEL = 15;

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Only short figures fit above a bar. */
function short(value: number): string {
  return value < 10_000 ? figure(value) : COMPACT.format(value);
}

/** An UpSet chart: a bar for each combination of providers, above the dots that say which it is. */
export function Combinations({ view: { combinations, providers } }: { view: OverviewView }) {
  const groups = combinations.slice(0, MOST_GROUPS);
  const others = combinations.slice(MOST_GROUPS).reduce((sum, { entities }) => sum + entities, 0);
  const height = BARS_HEIGHT + 8 + providers.length * ROW_HEIGHT;
  const x = scaleBand(range(groups.length), [LABELS_WIDTH, WIDTH]);
  const y = scaleLinear([0, max(groups, ({ entities }) => entities) ?? 1], [BARS_HEIGHT - 1, 18]);
  const rowOf = (provider: string) =>
    BARS_HEIGHT + 8 + (providers.findIndex(({ name }) => name === provider) + 0.5) * ROW_HEIGHT;
  const barWidth = Math.min(28, x.bandwidth() - 10);
  const summary = combinations
    .map((group) => `${group.providers.join(' and ')}: ${figure(group.entities)}`)
    .join('; ');

  return (
    <>
      <svg
        className="combinations"
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={`Coverage. ${summary}`}
      >
        {providers.map(({ name, entities }, at) => (
          <g key={name} transform={`translate(0 ${rowOf(name)})`}>
            {at % 2 === 0 && (
              <rect className="stripe" y={-ROW_HEIGHT / 2} width={WIDTH} height={ROW_HEIGHT} rx={4} />
            )}
            <text x={6} dy="0.35em">
              {name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name}
            </text>
            <text className="figure" x={LABELS_WIDTH - 6} dy="0.35em" textAnchor="end">
              {short(entities)}
            </text>
          </g>
        ))}
        {groups.map((group, at) => {
          const rows = group.providers.map(rowOf);
          return (
            <g key={at} transform={`translate(${(x(at) ?? 0) + x.bandwidth() / 2} 0)`}>
              <title>{`${group.providers.join(' + ')}: ${figure(group.entities)}`}</title>
              <rect
                className={rows.length > 1 ? 'bar' : 'bar alone'}
                x={-barWidth / 2}
                y={y(group.entities)}
                width={barWidth}
                height={BARS_HEIGHT - y(group.entities)}
                rx={2}
              />
              <text y={y(group.entities) - 5} textAnchor="middle">
                {short(group.entities)}
              </text>
              {providers.map(({ name }) => (
                <circle
                  key={name}
                  className={group.providers.includes(name) ? 'in' : 'out'}
                  cy={rowOf(name)}
                  r={4.5}
                />
              ))}
              <line y1={Math.min(...rows)} y2={Math.max(...rows)} />
            </g>
          );
        })}
      </svg>
      {others > 0 && <small>And {figure(others)} in rarer combinations.</small>}
    </>
  );
}
