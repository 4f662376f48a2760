import { LINKS_UNKNOWN } from '../../model/reports.ts';
import type { UpgradeReport } from '../../store/types.ts';
import { ChangeList } from './ChangeList.tsx';

export function UpgradeSummary({ report: { changes, linksUnknown } }: { report: UpgradeReport }) {
  return (
    <>
      {linksUnknown && <p className="muted">{LINKS_UNKNOWN}</p>}
      {(changes.length > 0 || !linksUnknown) && <ChangeList changes={changes} />}
    </>
  );
}
