import { count, figure } from '../../model/wording.ts';
import { downloadTables } from '../../store/downloads.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Loading } from '../parts/Empty.tsx';
import { Modal } from '../parts/Modal.tsx';
import { ProblemTable } from '../parts/Problems.tsx';

const MOST_SHOWN = 100;

/** The validation table, of one source or of all. */
export function ProblemsDialog({ source }: { source: string | undefined }) {
  const view = useView('problems', source, MOST_SHOWN);
  const footer = (
    <>
      {view && view.total > MOST_SHOWN && (
        <p className="muted">
          The first {MOST_SHOWN} are shown. The download has all {figure(view.total)}.
        </p>
      )}
      <Button
        look="primary"
        icon="download"
        onClick={() => downloadTables([{ table: 'problems', source }], 'csv')}
      >
        Download problems
      </Button>
    </>
  );
  const title = `${view ? count(view.total, 'problem') : 'Problems'} in ${source ?? 'the files'}`;
  return (
    <Modal title={title} size="large" footer={footer}>
      {view ? <ProblemTable problems={view.problems} /> : <Loading />}
    </Modal>
  );
}
