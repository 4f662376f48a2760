import type { ReactNode } from 'react';
import type { Tone } from './Badge.tsx';
import { IconButton } from './Button.tsx';
import { Icon } from './Icon.tsx';

interface Props {
  tone?: Tone;
  role?: 'alert' | 'status';
  actions?: ReactNode;
  onDismiss?: () => void;
  children: ReactNode;
}

export function Callout({ tone = 'neutral', role, actions, onDismiss, children }: Props) {
  return (
    <div className={`row callout ${tone}`} role={role}>
      {(tone === 'warn' || tone === 'bad') && <Icon name="alert" />}
      <div className="callout-text">{children}</div>
      {actions && <div className="row">{actions}</div>}
      {onDismiss && <IconButton icon="close" label="Hide this message" onClick={onDismiss} />}
    </div>
  );
}
