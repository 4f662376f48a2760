import { useEffect } from 'react';
import { linkOther, useReview } from '../../store/review.ts';
import { closeDialog } from '../../store/state.ts';
import { SearchDialog } from '../compare/SearchDialog.tsx';
import { Loading } from '../parts/Empty.tsx';
import { Modal } from '../parts/Modal.tsx';

/** The search for the question on screen. */
export function QuestionSearch() {
  const shown = useReview((state) => state.shown);
  const isCleared = shown?.total === 0;
  useEffect(() => {
    if (isCleared) closeDialog();
  }, [isCleared]);

  if (!shown?.question) {
    return (
      <Modal title="Search">
        <Loading />
      </Modal>
    );
  }
  const { type, subject, provider } = shown.question;
  return (
    <SearchDialog
      type={type}
      subject={subject}
      provider={provider}
      onLink={(record) => linkOther(type, subject, record)}
      onClose={closeDialog}
    />
  );
}
