import { useEffectEvent, useLayoutEffect } from 'react';

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, input:not([type=checkbox], [type=range], [type=file])')
  );
}

/** Hears the keys that are meant for the page: none while a dialog is open or text is being typed. */
export function useKeys(onKey: (event: KeyboardEvent) => void): void {
  const listener = useEffectEvent((event: KeyboardEvent) => {
    if (!isTyping(event) && !document.querySelector('dialog[open]')) onKey(event);
  });
  useLayoutEffect(() => {
    const hear = (event: KeyboardEvent) => listener(event);
    addEventListener('keydown', hear);
    return () => removeEventListener('keydown', hear);
  }, []);
}
