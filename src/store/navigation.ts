import { recall, remember } from './memory.ts';
import { type Tab, TABS, useApp } from './state.ts';

export function showTab(tab: Tab): void {
  if (tab === useApp.getState().tab) return;
  history.pushState(null, '', `#${tab}`);
  useApp.setState({ tab, notice: undefined });
}

export function chooseType(type: string): void {
  const { id } = useApp.getState().place;
  if (id !== undefined) remember(`type.${id}`, type);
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
  const follow = () =>
    useApp.setState({ tab: TABS.find((tab) => location.hash === `#${tab}`) ?? 'files', dialog: undefined });
  follow();
  addEventListener('popstate', follow);
  const theme = recall('theme');
  if (theme) document.documentElement.dataset.theme = theme;
}
