import '@fontsource-variable/inter/wght.css';
import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/surfaces.css';
import './shell.css';
import { Tabs } from '@base-ui/react/tabs';
import type { ReactNode } from 'react';
import { showTab } from '../../store/navigation.ts';
import { showDialog, type Tab, useApp } from '../../store/state.ts';
import { Notice } from '../parts/Notice.tsx';
import { onUndoKey, useKeys } from '../parts/use-keys.ts';
import { Banners } from './Banners.tsx';
import { Boundary } from './Boundary.tsx';
import { Dialogs } from './Dialogs.tsx';
import { DropTarget } from './DropTarget.tsx';
import { Header } from './Header.tsx';
import { Screen } from './Screen.tsx';
import { SyncProgress } from './SyncProgress.tsx';
import { useKeptFocus } from './use-kept-focus.ts';

function onKey(event: KeyboardEvent): void {
  if (event.key === '?') showDialog({ kind: 'help' });
  else if (useApp.getState().phase !== 'elsewhere') onUndoKey(event);
}

/** A part of its own, so that being busy does not draw its children again. */
function Main({ children }: { children: ReactNode }) {
  const isBusy = useApp(({ pending, fetching }) => pending + fetching > 0);
  useKeptFocus(isBusy);
  return (
    <main className="fill" aria-busy={isBusy}>
      {children}
    </main>
  );
}

export function App() {
  const tab = useApp((state) => state.tab);
  const hasDialog = useApp(({ dialog, confirmation }) => Boolean(dialog ?? confirmation));
  useKeys(onKey);
  return (
    <Boundary>
      <Tabs.Root className="app" value={tab} onValueChange={(value: Tab) => showTab(value)}>
        <Header />
        <Main>
          <Banners />
          <Tabs.Panel className="fill panel" key={tab} value={tab}>
            <Screen />
          </Tabs.Panel>
          <SyncProgress />
          {!hasDialog && <Notice />}
          <DropTarget />
        </Main>
        <Dialogs />
      </Tabs.Root>
    </Boundary>
  );
}
