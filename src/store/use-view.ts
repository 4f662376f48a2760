import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { ask, showError } from './connection.ts';
import { useApp } from './state.ts';
import type { ArgsOf, ResultOf, Views } from './types.ts';

function countFetch(change: number): void {
  useApp.setState(({ fetching }) => ({ fetching: fetching + change }));
}

/**
 * One of the worker's views, fetched again when the arguments or the project change. The last answer stays
 * until the next is in. One request is out at a time, so typing and scrolling never build a backlog.
 */
export function useView<Name extends keyof Views>(name: Name, ...args: ArgsOf<Views[Name]>) {
  const revision = useApp((state) => state.revision);
  const [view, setView] = useState<ResultOf<Views[Name]>>();
  const lastRequest = useRef(Promise.resolve());
  const request = JSON.stringify(args);
  const fetchView = useEffectEvent(() => ask(name, ...args));

  useEffect(() => {
    let isWanted = true;
    countFetch(1);
    lastRequest.current = lastRequest.current
      .then(async () => {
        if (isWanted) setView(await fetchView());
      })
      .catch(showError)
      .finally(() => countFetch(-1));
    return () => {
      isWanted = false;
    };
  }, [name, request, revision]);

  return view;
}
