import type { ProjectState } from '../state.ts';
import type { Settings } from './entries.ts';

const TITLES: Record<keyof Settings, (settings: Settings) => string> = {
  autoLink: ({ autoLink }) => `Set the auto-link threshold to ${Number((autoLink * 100).toFixed(2))}%`,
  requireContext: ({ requireContext }) =>
    `${requireContext ? 'Required' : 'No longer required'} the same competition, season and match`,
  layers: () => 'Changed the layers',
  priority: () => 'Changed the provider priority',
};

export async function changeSettings(state: ProjectState, change: Partial<Settings>): Promise<void> {
  const before = state.timeline.settings;
  const keys = Object.keys(TITLES) as (keyof Settings)[];
  const changed = keys.filter(
    (key) => change[key] !== undefined && JSON.stringify(change[key]) !== JSON.stringify(before[key]),
  );
  if (changed.length === 0) return;
  const settings = {
    ...before,
    ...Object.fromEntries(changed.map((key) => [key, structuredClone(change[key])])),
  };
  const fault = (await import('../saved/schema.ts')).faultIn('settings', settings);
  if (fault !== undefined) throw new RangeError(`The settings cannot be used. ${fault}`);
  const title = changed.map((key) => TITLES[key](settings)).join('. ');
  await state.append({ kind: 'settings', time: state.time, title, settings });
}
