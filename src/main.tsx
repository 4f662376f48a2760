import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ignoreHeldEnter } from './components/parts/use-keys.ts';
import { App } from './components/shell/App.tsx';
import { startAddress } from './store/address.ts';
import { restoreTheme } from './store/navigation.ts';
import { startOffline } from './store/offline.ts';
import { startProjects } from './store/projects.ts';

restoreTheme();
startAddress();
startProjects();
startOffline();
addEventListener('keydown', ignoreHeldEnter, { capture: true });

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
