import { type Confirmation, type Dialog, dismiss, typeOf, useApp } from '../../store/state.ts';
import { ExportDialog } from '../export/ExportDialog.tsx';
import { ProblemsDialog } from '../files/ProblemsDialog.tsx';
import { Inspector } from '../mapping/Inspector.tsx';
import { Button } from '../parts/Button.tsx';
import { Modal } from '../parts/Modal.tsx';
import { QuestionSearch } from '../review/QuestionSearch.tsx';
import { HelpDialog } from './HelpDialog.tsx';
import { ProjectsDialog } from './ProjectsDialog.tsx';

const close = () => dismiss('dialog');

function Confirm({ title, text, items, action, onConfirm }: Confirmation) {
  const back = () => dismiss('confirmation');
  const footer = (
    <>
      <Button data-autofocus onClick={back}>
        Go back
      </Button>
      <Button
        look="primary"
        onClick={() => {
          back();
          onConfirm();
        }}
      >
        {action}
      </Button>
    </>
  );
  return (
    <Modal title={title} size="small" footer={footer} onClose={back}>
      {items && (
        <ul className="quoted">
          {items.map((item, at) => (
            <li key={at}>{item}</li>
          ))}
        </ul>
      )}
      <p>{text}</p>
    </Modal>
  );
}

function Open({ dialog }: { dialog: Dialog }) {
  const type = useApp(typeOf);
  switch (dialog.kind) {
    case 'help':
      return <HelpDialog onClose={close} />;
    case 'projects':
      return <ProjectsDialog onClose={close} />;
    case 'search':
      return <QuestionSearch onClose={close} />;
    case 'problems':
      return <ProblemsDialog source={dialog.source} onClose={close} />;
    case 'entity':
      return <Inspector type={dialog.type} record={dialog.ref} onClose={close} />;
    case 'export':
      return type && <ExportDialog type={type} onClose={close} />;
  }
}

export function Dialogs() {
  const dialog = useApp((state) => state.dialog);
  const confirmation = useApp((state) => state.confirmation);
  return (
    <>
      {dialog && <Open dialog={dialog} />}
      {confirmation && <Confirm {...confirmation} />}
    </>
  );
}
