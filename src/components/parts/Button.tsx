import type { ComponentProps, MouseEvent } from 'react';
import { Icon, type IconName } from './Icon.tsx';

interface Props extends Omit<ComponentProps<'button'>, 'className'> {
  look?: 'plain' | 'primary' | 'quiet' | 'link';
  icon?: IconName;
  /** The key that does the same. */
  shortcut?: string;
}

export function Button({ look = 'plain', icon, shortcut, children, ...rest }: Props) {
  return (
    <button type="button" className={`button ${look}`} aria-keyshortcuts={shortcut} {...rest}>
      {shortcut && <kbd aria-hidden="true">{shortcut.replace('Shift+', '⇧')}</kbd>}
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: Props & { icon: IconName; label: string }) {
  return <Button look="quiet" aria-label={label} title={label} data-square {...rest} />;
}

/** The second half of a double click would answer a question that nobody has seen. */
export function once(act: () => void) {
  return ({ detail }: MouseEvent) => detail <= 1 && act();
}
