import type { ReactNode } from 'react';
import { count } from '../../model/wording.ts';
import { addFilesInstead, moveToNewProject, rollBack } from '../../store/files.ts';
import { dismiss, type Report, useApp } from '../../store/state.ts';
import { showRows } from '../../store/table.ts';
import type { Audit } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { ChangeList } from '../history/ChangeList.tsx';
import { Button, IconButton } from '../parts/Button.tsx';
import { number } from '../parts/format.ts';
import { type Option, Select } from '../parts/inputs.tsx';
import { ProblemTable } from '../parts/Problems.tsx';

const MOST_LISTED = 8;
const MOST_PROBLEMS = 100;

function Card({ title, action, children }: { title: string; action?: ReactNode; children: ReactNode }) {
  return (
    <section className="card stack" aria-label={title}>
      <div className="section-head">
        <h2>{title}</h2>
        {action}
        <IconButton icon="close" label="Hide this report" onClick={() => dismiss('report')} />
      </div>
      {children}
    </section>
  );
}

function UpdateReport({ update, files }: Extract<Report, { update: unknown }>) {
  const { step, changes } = update;
  const plans = update.files.filter(({ action }) => action !== 'unchanged');
  const listed = plans.slice(0, MOST_LISTED);
  const alike = useView(
    'replaceable',
    listed.map(({ source }) => source),
  );
  // The choice is made by doing the update again, which is only possible while nothing has followed it.
  const isLatest = useView('lastStep') === step;
  const isUnrelated = files.length > 1 && plans.every(({ action }) => action === 'addition');
  const choose = (name: string, replaces: string | null) =>
    addFilesInstead(files.map((file) => (file.name === name ? { ...file, replaces } : file)));

  return (
    <Card
      title="What changed"
      action={
        step !== undefined && (
          <>
            {isLatest && isUnrelated && (
              <Button onClick={() => moveToNewProject(step, files)}>Move to a new project</Button>
            )}
            <Button onClick={() => rollBack(step)}>Roll back</Button>
          </>
        )
      }
    >
      <ul className="stack tight">
        {listed.map(({ name, action, source }, at) => {
          const revised = action === 'revision' ? [source] : [];
          const options: Option<string>[] = [
            ['', 'adds to its provider'],
            ...[...revised, ...(alike?.[at] ?? [])].map((other): Option<string> => [
              other,
              `is a new revision of ${other}`,
            ]),
          ];
          return (
            <li key={source} className="row">
              <strong>{name}</strong>
              {options.length === 1 ? (
                'was added'
              ) : (
                <Select
                  aria-label={`What ${name} does`}
                  disabled={!isLatest}
                  value={revised[0] ?? ''}
                  options={options}
                  onChange={(chosen) => choose(name, chosen || null)}
                />
              )}
            </li>
          );
        })}
        {plans.length > MOST_LISTED && <li>And {number(plans.length - MOST_LISTED)} more files.</li>}
      </ul>
      <ChangeList changes={changes} />
    </Card>
  );
}

function AuditReport({ audit, file }: { audit: Audit; file: string }) {
  const { rows, links, providers, contradicted, problems } = audit;
  return (
    <Card title={`Imported ${file}`}>
      <p>
        {count(rows, 'row')} with ids of {providers.join(', ')} gave {count(links, 'link')}, which now stand
        as your decisions.
      </p>
      {contradicted > 0 && (
        <p className="row">
          <strong>The evidence contradicts {count(contradicted, 'link')}.</strong>
          <Button onClick={() => showRows({ only: 'flagged' })}>Show them</Button>
        </p>
      )}
      {problems.length > 0 && (
        <>
          <strong>
            The audit has {count(problems.length, 'finding')}
            {problems.length > MOST_PROBLEMS && `; the first ${MOST_PROBLEMS} are shown`}.
          </strong>
          <ProblemTable problems={problems.slice(0, MOST_PROBLEMS)} />
        </>
      )}
    </Card>
  );
}

/** What the last update or import did. */
export function LastReport() {
  const report = useApp((state) => state.report);
  if (!report) return null;
  return 'update' in report ? <UpdateReport {...report} /> : <AuditReport {...report} />;
}
