import './spot-check.css';
import { useEffect, useRef } from 'react';
import { keyOf } from '../../model/record.ts';
import { count, figure } from '../../model/wording.ts';
import {
  endSpotCheck,
  followChange,
  judgeLink,
  showLink,
  type SpotCheck as Check,
  startSpotCheck,
  stepLink,
  useSpotCheck,
} from '../../store/spot-check.ts';
import { closeDialog } from '../../store/state.ts';
import type { LinkState } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Comparison } from '../compare/Comparison.tsx';
import { Badge } from '../parts/Badge.tsx';
import { Button, IconButton, once } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { Empty, Loading } from '../parts/Empty.tsx';
import { percent } from '../parts/format.ts';
import { Modal } from '../parts/Modal.tsx';
import { actOnKey, type KeyActions, onUndoKey, stepOf, useKeys } from '../parts/use-keys.ts';

const KEYS: KeyActions = { a: () => judgeLink('same'), r: () => judgeLink('different') };

function onKey(event: KeyboardEvent): void {
  const step = stepOf(event);
  if (step) {
    event.preventDefault();
    stepLink(step);
  } else if (!actOnKey(event, KEYS)) {
    onUndoKey(event);
    if (event.defaultPrevented) followChange();
  }
}

function StateBadge({ state }: { state: Exclude<LinkState, 'open'> }) {
  return <Badge tone={state === 'confirmed' ? 'good' : 'bad'}>{state}</Badge>;
}

function LinkList({ check: { links, states, at } }: { check: Check }) {
  const ref = useRef<HTMLUListElement>(null);
  useEffect(() => {
    ref.current?.children[at]?.scrollIntoView({ block: 'nearest' });
  }, [at]);
  return (
    <ul
      ref={ref}
      className="weak-links"
      role="listbox"
      aria-label="Weakest links"
      aria-activedescendant={links[at] && `weak-link-${at}`}
      tabIndex={0}
    >
      {links.map(({ a, b, confidence }, place) => {
        const state = states[place] ?? 'open';
        return (
          <li
            key={keyOf(a) + keyOf(b)}
            id={`weak-link-${place}`}
            className="option"
            role="option"
            aria-selected={place === at}
            onClick={() => showLink(place)}
          >
            <span className="two-lines">
              <span>{a.name}</span>
              <span>{b.name}</span>
            </span>
            {state === 'open' ? <small>{percent(confidence)}</small> : <StateBadge state={state} />}
          </li>
        );
      })}
    </ul>
  );
}

function tallyOf({ states }: Check): string {
  const counted = (wanted: LinkState) => figure(states.filter((state) => state === wanted).length);
  return `${counted('confirmed')} confirmed, ${counted('split')} split, ${counted('open')} not checked`;
}

function Summary({ check }: { check: Check }) {
  const left = useView('automaticLinks', check.type)?.links;
  const hasAnswers = check.states.some((state) => state !== 'open');
  const advice = check.states.includes('split')
    ? 'Where these held a wrong link, the next weakest may too.'
    : 'The other automatic links are at least as sure as these.';
  return (
    <Empty
      icon="checks"
      title={tallyOf(check)}
      text={left === 0 ? 'No automatic link is left to check.' : advice}
    >
      <Button look="primary" autoFocus onClick={closeDialog}>
        Done
      </Button>
      {hasAnswers && left !== 0 && (
        <Button onClick={() => startSpotCheck(check.type)}>Check more links</Button>
      )}
    </Empty>
  );
}

function Answers({ check }: { check: Check }) {
  const { links, states, at } = check;
  const link = links[at];
  return (
    <>
      <p className="muted" aria-live="polite">
        {link && `${at + 1} of ${links.length}`}
        <span className="visually-hidden">{link && `: ${link.a.name} and ${link.b.name}`}</span>
      </p>
      <IconButton icon="up" label="Previous link" aria-keyshortcuts="K" onClick={() => stepLink(-1)} />
      <IconButton icon="down" label="Next link" aria-keyshortcuts="J" onClick={() => stepLink(1)} />
      <Button
        shortcut="R"
        disabled={!link || states[at] === 'split'}
        onClick={once(() => judgeLink('different'))}
      >
        Split link
      </Button>
      <Button
        look="primary"
        shortcut="A"
        disabled={!link || states[at] === 'confirmed'}
        onClick={once(() => judgeLink('same'))}
      >
        Confirm link
      </Button>
    </>
  );
}

/** The weakest automatic links, one after another, to confirm or to split. */
export function SpotCheck({ type }: { type: string }) {
  useKeys(onKey, { inDialog: true });
  useEffect(() => {
    startSpotCheck(type);
    return endSpotCheck;
  }, [type]);
  const check = useSpotCheck((state) => state.check);
  const state = check?.states[check.at];
  const aside = check && (
    <span className="muted clip">The {count(check.links.length, 'weakest automatic link')}</span>
  );
  return (
    <Modal title="Spot check" aside={aside} size="large" footer={check && <Answers check={check} />}>
      <div className="spot-check">
        {!check && <Loading />}
        {check && <LinkList check={check} />}
        {check?.comparison && (
          <Comparison key={check.at} view={check.comparison}>
            {state === 'confirmed' && <Callout tone="good">This link is confirmed.</Callout>}
            {state === 'split' && <Callout tone="warn">These two have been split.</Callout>}
          </Comparison>
        )}
        {check && !check.comparison && <Summary check={check} />}
      </div>
    </Modal>
  );
}
