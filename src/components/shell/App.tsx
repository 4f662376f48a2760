import '@fontsource-variable/inter/wght.css';
import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/surfaces.css';
import './shell.css';
import { Tabs } from '@base-ui/react/tabs';
import type { ReactNode } from 'react';
import { redo, undo } from '../../store/decisions.ts';
import { showTab } from '../../store/navigation.ts';
import { showDialog, type Tab, useApp } from '../../store/state.ts';
import { useKeys } from '../parts/use-keys.ts';
import { Banners } from './Banners.tsx';
import { Boundary } from './Boundary.tsx';
import { Dialogs } from './Dialogs.tsx';
import { DropTarget } from './DropTarget.tsx';
import { Header } from './Header.tsx';
import { Screen } from './Screen.tsx';
import { Notice, SyncProgress } from './Status.tsx';

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (key === '?') showDialog({ kind: 'help' });
  else if (!(event.ctrlKey || event.metaKey) || useApp.getState().phase === 'elsewhere') return;
  else if (key === 'z' && !event.shiftKey) undo();
  else if (key === 'z' || key === 'y') redo();
  else return;
  event.preventDefault();
}

/** A part of its own, so that being busy does not draw its children again. */
function Main({ children }: { children: ReactNode }) {
  const isBusy = useApp(({ pending, fetching }) => pending + fetching > 0);
  return <main aria-busy={isBusy}>{children}</main>;
}

export function App() {
  const tab = useApp((state) => state.tab);
  useKeys(onKey);
  return (
    <Boundary>
      <Tabs.Root className="app" value={tab} onValueChange={(value: Tab) => showTab(value)}>
        <Header />
        <Main>
          <Banners />
          <Tabs.Panel className="panel" key={tab} value={tab}>
            <Screen />
          </Tabs.Panel>
          <SyncProgress />
          <Notice />
          <DropTarget />
        </Main>
        <Dialogs />
      </Tabs.Root>
    </Boundary>
  );
}
