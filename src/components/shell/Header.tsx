import './header.css';
import { Tabs } from '@base-ui/react/tabs';
import { builtInSchemas } from '../../model/schemas.ts';
import { capitalise, count, figure } from '../../model/wording.ts';
import { redo, undo } from '../../store/decisions.ts';
import { chooseType, toggleTheme } from '../../store/navigation.ts';
import { openCount, showDialog, type AppState, TABS, typeOf, useApp } from '../../store/state.ts';
import { Button, IconButton } from '../parts/Button.tsx';
import { Icon } from '../parts/Icon.tsx';

/** The summary, while the project can be worked on. */
function usable({ phase, summary }: AppState) {
  return phase === 'ready' || phase === 'restoring' ? summary : undefined;
}

function TypeSwitch() {
  const types = useApp(usable)?.types;
  const current = useApp(typeOf);
  return (
    <div className="switch" role="group" aria-label="Object type">
      {builtInSchemas.map(({ type, plural }) => {
        const found = types?.find((each) => each.type === type);
        return (
          <button
            key={type}
            type="button"
            aria-pressed={type === current}
            disabled={!found}
            title={found ? count(found.questions, 'open question') : `The files hold no ${plural}`}
            onClick={() => chooseType(type)}
          >
            {capitalise(plural)}
            {Boolean(found?.questions) && <span className="dot" />}
          </button>
        );
      })}
    </div>
  );
}

function SavedState() {
  const state = useApp(({ unsaved, saving, progress, phase, place, summary }) => {
    if (unsaved) return 'Not saved';
    if (phase === 'restoring') return 'Restoring…';
    if (progress) return 'Syncing…';
    if (saving) return 'Saving…';
    return summary && place.id !== undefined ? 'Saved' : undefined;
  });
  return (
    <span
      className="beside saved"
      data-state={state}
      title={state === 'Saved' ? 'In this browser' : undefined}
    >
      {state === 'Saved' && <Icon name="check" />}
      {state === 'Not saved' && <Icon name="alert" />}
      {state}
    </span>
  );
}

export function Header() {
  const name = useApp((state) => state.place.name);
  const summary = useApp(usable);
  const open = useApp(openCount);
  const { undoable, redoable, defaultType } = summary ?? {};
  return (
    <header className="row header">
      <div className="beside identity">
        <img src="icon.svg" alt="" width="22" height="22" />
        <h1>Teamsheet</h1>
        <Button
          look="quiet"
          aria-haspopup="dialog"
          title="Projects"
          onClick={() => showDialog({ kind: 'projects' })}
        >
          <span className="visually-hidden">Projects: </span>
          <span className="clip">{name}</span>
          <Icon name="down" />
        </Button>
      </div>
      <Tabs.List className="tabs" aria-label="Screens" activateOnFocus>
        {TABS.map((tab) => (
          <Tabs.Tab key={tab} value={tab}>
            {capitalise(tab)} {tab === 'review' && open > 0 && <span className="tally">{figure(open)}</span>}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <TypeSwitch />
      <div className="beside tools">
        <SavedState />
        <IconButton
          icon="undo"
          label="Undo"
          title={`Undo: ${undoable ?? 'nothing yet'}`}
          disabled={!undoable}
          onClick={undo}
        />
        <IconButton
          icon="redo"
          label="Redo"
          title={`Redo: ${redoable ?? 'nothing'}`}
          disabled={!redoable}
          onClick={redo}
        />
        <IconButton icon="theme" label="Switch light and dark" onClick={toggleTheme} />
        <IconButton icon="question" label="Help" onClick={() => showDialog({ kind: 'help' })} />
        <Button
          look="primary"
          icon="download"
          disabled={!defaultType}
          onClick={() => showDialog({ kind: 'export' })}
        >
          Export
        </Button>
      </div>
    </header>
  );
}
