import type { ComponentProps } from 'react';
import { figure } from '../../model/wording.ts';
import { Button } from './Button.tsx';

interface Props extends ComponentProps<'ul'> {
  items: readonly (string | undefined)[];
  /** How many there are, where `items` are only the first. */
  total?: number;
}

export function TextList({ items, total = items.length, ...rest }: Props) {
  return (
    <ul {...rest}>
      {items.map((item, at) => (
        <li key={at}>{item}</li>
      ))}
      {total > items.length && <li>And {figure(total - items.length)} more.</li>}
    </ul>
  );
}

export function ShowMore({ left, onClick }: { left: number; onClick: () => void }) {
  return left > 0 && <Button onClick={onClick}>Show more ({figure(left)} left)</Button>;
}
