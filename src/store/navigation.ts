import { recall, remember } from './memory.ts';
import { type Tab, useApp } from './state.ts';

export function showTab(tab: Tab): void {
  if (tab === useApp.getState().tab) return;
  useApp.setState({ tab, notice: undefined, aftermaths: [] });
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

export function restoreTheme(): void {
  const theme = recall('theme');
  if (theme) document.documentElement.dataset.theme = theme;
}
