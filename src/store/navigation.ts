import { recall, remember } from './memory.ts';
import { type Tab, TABS, useApp } from './state.ts';

export function showTab(tab: Tab): void {
  if (tab !== useApp.getState().tab) history.pushState(null, '', `#${tab}`);
  useApp.setState({ tab });
}

export function chooseType(type: string): void {
  remember('type', type);
  useApp.setState({ chosenType: type });
}

export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
  remember('theme', dataset.theme);
}

/** Goes to where the analyst was, and follows Back and Forward from then on. */
export function startNavigation(): void {
  const follow = () => useApp.setState({ tab: TABS.find((tab) => location.hash === `#${tab}`) ?? 'files' });
  follow();
  addEventListener('popstate', follow);
  useApp.setState({ chosenType: recall('type') });
  const theme = recall('theme');
  if (theme) document.documentElement.dataset.theme = theme;
}
