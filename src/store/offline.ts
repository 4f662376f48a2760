/// <reference types="vite-plugin-pwa/vanillajs" />
import { registerSW } from 'virtual:pwa-register';
import { useApp } from './state.ts';

/** Keeps a copy of the whole page for use offline. A newer version waits until the analyst takes it. */
export function startOffline(): void {
  const update = registerSW({ onNeedRefresh: () => useApp.setState({ upgrade: () => void update() }) });
}
