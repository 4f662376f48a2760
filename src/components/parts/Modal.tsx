import './modal.css';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { closeDialog } from '../../store/state.ts';
import { IconButton } from './Button.tsx';
import { Notice } from './Notice.tsx';

interface Props {
  title: string;
  /** Stands beside the title. */
  aside?: ReactNode;
  size?: 'small' | 'medium' | 'large';
  footer?: ReactNode;
  /** Needed only by one that lies on top of the store's dialog. */
  onClose?: () => void;
  children: ReactNode;
}

/** A dialog that is open for as long as it is rendered. Focus starts on the child marked `data-autofocus`. */
export function Modal({ title, aside, size = 'medium', footer, onClose = closeDialog, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    (dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog)?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className={`modal ${size}`}
      tabIndex={-1}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onClose();
      }}
      onMouseDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="beside modal-head">
        <h2 id={titleId}>{title}</h2>
        {aside}
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      <div className="stack modal-body">{children}</div>
      {footer && <div className="row modal-foot">{footer}</div>}
      <Notice />
    </dialog>
  );
}
