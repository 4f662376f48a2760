import type { LayerChange, NameMethod, NameTest } from '../../model/layer.ts';
import { DEFAULT_THRESHOLDS } from '../../model/layer.ts';
import { figure } from '../../model/wording.ts';
import { run } from '../../store/connection.ts';
import { useApp } from '../../store/state.ts';
import type { LayerView } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Loading } from '../parts/Empty.tsx';
import { Checkbox, NumberInput, optionsOf, Select } from '../parts/inputs.tsx';

const METHODS = optionsOf<NameMethod>(['cosine', 'fuzzy', 'naive']);

const WIDEST_WINDOW_DAYS = 30;

function Tuning({ layer, change }: { layer: LayerView; change: (change: LayerChange) => void }) {
  const setTest = (at: number, test: NameTest) => change({ tests: layer.tests.with(at, test) });
  return (
    <div className="tuning">
      {layer.tests.map(({ method, threshold }, at) => {
        const label = `Layer ${layer.number}${at > 0 ? `, test ${at + 1},` : ''}`;
        return (
          <span key={at}>
            {at > 0 && 'or'}
            <Select
              aria-label={`${label} method`}
              disabled={!layer.on}
              value={method}
              options={METHODS}
              onChange={(method) => setTest(at, { method, threshold: DEFAULT_THRESHOLDS[method] })}
            />
            {method !== 'naive' && (
              <NumberInput
                aria-label={`${label} threshold`}
                disabled={!layer.on}
                max={1}
                step={0.01}
                value={threshold}
                onCommit={(threshold) => setTest(at, { method, threshold })}
              />
            )}
          </span>
        );
      })}
      {layer.days !== undefined && (
        <span>
          ±
          <NumberInput
            aria-label={`Layer ${layer.number} date window in days`}
            disabled={!layer.on}
            max={WIDEST_WINDOW_DAYS}
            value={layer.days}
            onCommit={(days) => change({ days })}
          />
          {layer.days === 1 ? 'day' : 'days'}
        </span>
      )}
    </div>
  );
}

/** What each layer found, and the place to switch and tune them. */
export function Layers({ type, providerCount }: { type: string; providerCount: number }) {
  const layers = useView('layers', type);
  const requireContext = useApp((state) => state.summary?.settings.requireContext ?? false);
  if (!layers) return <Loading />;
  return (
    <div className="stack">
      <p className="muted">
        A pair of records counts under the first layer that it passes. One that passes none is never linked
        unasked.
        {providerCount > 2 && ' A row with three providers holds three pairs.'}
      </p>
      <table className="layers">
        <thead>
          <tr>
            <th scope="col">Layer</th>
            <th scope="col">Names and dates</th>
            <th scope="col">Pairs</th>
            <th scope="col">Linked</th>
          </tr>
        </thead>
        <tbody>
          {layers.map((layer) => {
            const change = (change: LayerChange) => run('changeLayer', type, layer.number, change);
            return (
              <tr key={layer.number}>
                <th scope="row">
                  <Checkbox checked={layer.on} onChange={(on) => change({ off: !on })}>
                    <span className="visually-hidden">Layer </span>
                    <b>{layer.number}</b> {layer.title}
                  </Checkbox>
                </th>
                <td>
                  <Tuning layer={layer} change={change} />
                </td>
                <td>{layer.on ? figure(layer.candidates) : 'off'}</td>
                <td>{layer.on ? figure(layer.links) : 'off'}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <Checkbox
        checked={requireContext}
        onChange={(requireContext) => run('changeSettings', { requireContext })}
      >
        Require the same competition and season (for players, the same match)
      </Checkbox>
      {layers.some(({ changed }) => changed) && (
        <div className="row">
          <Button onClick={() => run('resetLayers', type)}>Reset layers</Button>
        </div>
      )}
    </div>
  );
}
