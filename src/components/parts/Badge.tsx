import type { ReactNode } from 'react';
import type { Status } from '../../model/mapping.ts';
import { Icon, type IconName } from './Icon.tsx';

export type Tone = 'neutral' | 'good' | 'warn' | 'bad';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge ${tone}`}>{children}</span>;
}

const STATUS_LOOKS: Record<Status, [Tone, IconName]> = {
  confirmed: ['good', 'checks'],
  linked: ['good', 'check'],
  review: ['warn', 'question'],
  unlinked: ['neutral', 'minus'],
};

export function StatusBadge({ status }: { status: Status }) {
  const [tone, icon] = STATUS_LOOKS[status];
  return (
    <Badge tone={tone}>
      <Icon name={icon} />
      {status}
    </Badge>
  );
}
