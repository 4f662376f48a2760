/** Strokes on a 16 by 16 grid. */
const PATHS = {
  alert: 'M8 2.2 14.3 13.3H1.7zM8 6.5v3.2M8 11.5v.1',
  check: 'm3 8.5 3.2 3.2L13 4.8',
  checks: 'm1.5 8.5 3 3L11 5M8 11.5 14.5 5',
  close: 'm4 4 8 8M12 4l-8 8',
  down: 'm4 6 4 4 4-4',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  file: 'M4 2h5l3.5 3.5V14H4zM9 2v3.5h3.5',
  history: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12M8 4.8V8l2.2 1.5',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  minus: 'M4 8h8',
  near: 'M3 6.3c3.3-3.3 6.7 2.7 10-.6M3 10.8c3.3-3.3 6.7 2.7 10-.6',
  plus: 'M8 3v10M3 8h10',
  question:
    'M8 14.3A6.3 6.3 0 1 0 8 1.7a6.3 6.3 0 0 0 0 12.6M6.1 6.4a1.9 1.9 0 1 1 2.8 1.7c-.6.3-.9.6-.9 1.2M8 11.4v.1',
  redo: 'M10.5 3 13.5 6l-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h2',
  search: 'M7 11.5a4.5 4.5 0 1 0 0-9 4.5 4.5 0 0 0 0 9m3.3-1.2 3.2 3.2',
  sliders: 'M2.5 5h11M2.5 11h11M6 3v4M10 9v4',
  theme: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12M8 2v12M8 5.5h5.4M8 8h6M8 10.5h5.4',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H8',
  unequal: 'M3 6h10M3 10h10M10.5 2.5l-5 11',
  up: 'm4 10 4-4 4 4',
  upload: 'M8 10.5v-8M4.5 6 8 2.5 11.5 6M3 13.5h10',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
