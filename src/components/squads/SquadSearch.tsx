import { useEffect } from 'react';
import { decide } from '../../store/decisions.ts';
import { subjectIn, useSquads } from '../../store/squads.ts';
import { closeDialog } from '../../store/state.ts';
import { SearchDialog } from '../compare/SearchDialog.tsx';

/** The search for the player at the cursor, who may change while an answer typed just before is on its way. */
export function SquadSearch() {
  const { cell, lacking: [provider] = [] } = subjectIn(useSquads()) ?? {};
  useEffect(() => {
    if (provider === undefined) closeDialog();
  }, [provider]);
  if (!cell || provider === undefined) return null;
  return (
    <SearchDialog
      type="player"
      subject={cell}
      provider={provider}
      onLink={(b) => decide([{ verdict: 'same', type: 'player', a: cell, b }])}
      onClose={closeDialog}
    />
  );
}
