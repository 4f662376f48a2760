/// <reference types="vite-plugin-pwa/vanillajs" />
import { registerSW } from 'virtual:pwa-register';
import { useApp } from './state.ts';

/** Left to itself, the plugin reloads only a tab that a service worker already served when it opened. */
async function reloadWithNewer(activate: () => Promise<void>): Promise<void> {
  const newer = (await navigator.serviceWorker.getRegistration())?.waiting;
  // Another tab has activated it already.
  if (!newer) location.reload();
  newer?.addEventListener('statechange', () => {
    if (newer.state === 'activated' || newer.state === 'redundant') location.reload();
  });
  await activate();
}

/** Keeps a copy of the whole page for use offline. A newer version waits until the analyst takes it. */
export function startOffline(): void {
  const activate = registerSW({
    onNeedRefresh: () => useApp.setState({ loadNewer: () => void reloadWithNewer(activate) }),
  });
}
