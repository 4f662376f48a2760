import { useEffect, useRef, useState } from 'react';
import { ask, report } from './connection.ts';
import { useApp } from './state.ts';
import type { ArgsOf, ResultOf, Views } from './types.ts';

/**
 * One of the worker's views, fetched again when the arguments or the project change. The last answer stays
 * until the next is in. One request is out at a time, so typing and scrolling never build a backlog.
 */
export function useView<Name extends keyof Views>(name: Name, ...args: ArgsOf<Views[Name]>) {
  const revision = useApp((state) => state.revision);
  const [view, setView] = useState<ResultOf<Views[Name]>>();
  const lastRequest = useRef(Promise.resolve());
  const request = JSON.stringify(args);

  useEffect(() => {
    let isWanted = true;
    lastRequest.current = lastRequest.current
      .then(async () => {
        if (isWanted) setView(await ask(name, ...(JSON.parse(request) as typeof args)));
      })
      .catch(report);
    return () => {
      isWanted = false;
    };
  }, [name, request, revision]);

  return view;
}
