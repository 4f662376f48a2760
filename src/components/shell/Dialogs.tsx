import { type Confirmation, type Dialog, dismiss, typeOf, useApp } from '../../store/state.ts';
import { ExportDialog } from '../export/ExportDialog.tsx';
import { ProblemsDialog } from '../files/ProblemsDialog.tsx';
import { Inspector } from '../mapping/Inspector.tsx';
import { SpotCheck } from '../overview/SpotCheck.tsx';
import { Button } from '../parts/Button.tsx';
import { TextList } from '../parts/lists.tsx';
import { Modal } from '../parts/Modal.tsx';
import { QuestionSearch } from '../review/QuestionSearch.tsx';
import { SquadSearch } from '../squads/SquadSearch.tsx';
import { HelpDialog } from './HelpDialog.tsx';
import { ProjectsDialog } from './ProjectsDialog.tsx';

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
      {items && <TextList className="quoted" items={items} />}
      <p>{text}</p>
    </Modal>
  );
}

function Open({ dialog }: { dialog: Dialog }) {
  const type = useApp(typeOf);
  switch (dialog.kind) {
    case 'help':
      return <HelpDialog />;
    case 'projects':
      return <ProjectsDialog />;
    case 'search':
      return <QuestionSearch />;
    case 'find':
      return <SquadSearch />;
    case 'problems':
      return <ProblemsDialog source={dialog.source} />;
    case 'entity':
      return <Inspector type={dialog.type} record={dialog.ref} />;
    case 'spot-check':
      return <SpotCheck type={dialog.type} />;
    case 'export':
      return type && <ExportDialog type={type} />;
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
