import { Fragment, useState } from 'react';
import { UPGRADE_TITLE } from '../../model/reports.ts';
import { count } from '../../model/wording.ts';
import { downloadTables } from '../../store/downloads.ts';
import type { UpgradeReport } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Loading } from '../parts/Empty.tsx';
import { time } from '../parts/format.ts';
import { Icon } from '../parts/Icon.tsx';
import { ShowMore } from '../parts/lists.tsx';
import { AnalystName, MergeButton } from './Colleagues.tsx';
import { Step } from './Step.tsx';
import { UpgradeSummary } from './UpgradeSummary.tsx';

const STEPS_AT_A_TIME = 50;

function Upgrade({ time: when, report }: { time: string; report: UpgradeReport }) {
  return (
    <li>
      <Icon name="history" />
      <div className="step-text">
        <p>{UPGRADE_TITLE}</p>
        <small>
          <time dateTime={when}>{time(when)}</time>
        </small>
      </div>
      <div className="step-more">
        <UpgradeSummary report={report} />
      </div>
    </li>
  );
}

export function History() {
  const [limit, setLimit] = useState(STEPS_AT_A_TIME);
  const view = useView('history', limit);
  if (!view) return <Loading />;
  return (
    <div className="page">
      <div className="row section-head">
        <h2>{count(view.total, 'step')}, newest first</h2>
        <MergeButton />
        <Button icon="download" onClick={() => downloadTables([{ table: 'decisions' }], 'csv')}>
          Decision log
        </Button>
      </div>
      <div className="row">
        <AnalystName />
      </div>
      <ol className="card steps">
        {view.steps.map((step) => (
          <Fragment key={step.step}>
            {view.upgrades
              .toReversed()
              .map((upgrade, at) => upgrade.after === step.step && <Upgrade key={at} {...upgrade} />)}
            <Step step={step} />
          </Fragment>
        ))}
      </ol>
      <ShowMore left={view.total - limit} onClick={() => setLimit(limit + STEPS_AT_A_TIME)} />
    </div>
  );
}
