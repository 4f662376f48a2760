import type { ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';

interface Props {
  icon: IconName;
  title: string;
  text: string;
  /** What can be done next. */
  children?: ReactNode;
}

export function Empty({ icon, title, text, children }: Props) {
  return (
    <div className="stack empty">
      <span className="emblem">
        <Icon name={icon} />
      </span>
      <h2>{title}</h2>
      <p>{text}</p>
      {children && <div className="row">{children}</div>}
    </div>
  );
}

/** Holds a screen's place until its first view arrives. */
export function Loading() {
  return (
    <div className="page loading" role="img" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}
