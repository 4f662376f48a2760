import './disclosure.css';
import { type ReactNode, useState } from 'react';
import { Icon } from './Icon.tsx';

interface Props {
  summary: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** Renders its children only while it is open, so that they cost nothing until then. */
export function Disclosure({ summary, startsOpen = false, children }: Props) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details
      className="disclosure"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <Icon name="down" />
        {summary}
      </summary>
      {isOpen && children}
    </details>
  );
}
