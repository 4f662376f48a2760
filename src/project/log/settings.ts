import { compareText } from '../../model/order.ts';
import { listOf } from '../../model/wording.ts';
import type { ProjectState } from '../state.ts';
import type { Settings } from './entries.ts';

/** The names that one setting ignores and another does not, with their types. */
function ignoredOnlyBy(settings: Settings, other: Settings): string {
  const byType = Object.entries(settings.ignoredColumns ?? {}).flatMap(([type, names]) => {
    const own = names.filter((name) => !other.ignoredColumns?.[type]?.includes(name));
    return own.length > 0 ? `${listOf(own)} as ${type} evidence` : [];
  });
  return byType.join(', and ');
}

function describeSwitches(settings: Settings, before: Settings): string {
  const [off, on] = [ignoredOnlyBy(settings, before), ignoredOnlyBy(before, settings)];
  return [off && `Switched off ${off}`, on && `Switched on ${on}`].filter(Boolean).join('. ');
}

/** In one order and without empty lists, so that the same choice is no change. */
function tidied(ignored: Settings['ignoredColumns'] = {}): NonNullable<Settings['ignoredColumns']> {
  const entries = Object.entries(ignored).filter(([, names]) => names.length > 0);
  return Object.fromEntries(
    entries
      .sort(([x], [y]) => compareText(x, y))
      .map(([type, names]) => [type, [...new Set(names)].sort(compareText)]),
  );
}

const TITLES: Record<keyof Settings, (settings: Settings, before: Settings) => string> = {
  autoLink: ({ autoLink }) => `Set the auto-link threshold to ${Number((autoLink * 100).toFixed(2))}%`,
  requireContext: ({ requireContext }) =>
    `${requireContext ? 'Required' : 'No longer required'} the same competition, season and match`,
  layers: () => 'Changed the layers',
  priority: () => 'Changed the provider priority',
  ignoredColumns: describeSwitches,
};

export async function changeSettings(state: ProjectState, change: Partial<Settings>): Promise<void> {
  const before = state.timeline.settings;
  const keys = Object.keys(TITLES) as (keyof Settings)[];
  const given = keys.filter(
    (key) => change[key] !== undefined && JSON.stringify(change[key]) !== JSON.stringify(before[key]),
  );
  if (given.length === 0) return;
  const wanted = {
    ...before,
    ...Object.fromEntries(given.map((key) => [key, structuredClone(change[key])])),
  };
  const fault = (await import('../saved/schema.ts')).faultIn('settings', wanted);
  if (fault !== undefined) throw new RangeError(`The settings cannot be used. ${fault}`);
  const settings = { ...wanted, ignoredColumns: tidied(wanted.ignoredColumns) };
  const title = given
    .map((key) => TITLES[key](settings, before))
    .filter(Boolean)
    .join('. ');
  if (title !== '') await state.append({ kind: 'settings', time: state.time, title, settings });
}
