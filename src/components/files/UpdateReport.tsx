import { count } from '../../model/wording.ts';
import { addFilesInstead, moveToNewProject, rollBack } from '../../store/files.ts';
import type { Report } from '../../store/state.ts';
import type { FilePlan, PickedFile } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { ChangeList } from '../history/ChangeList.tsx';
import { Button } from '../parts/Button.tsx';
import { type SelectOption, Select } from '../parts/inputs.tsx';
import { ReportCard } from './ReportCard.tsx';

const MOST_LISTED = 8;

/** These cannot be a source's name, as the other choices are. */
const [APART, ADDS] = ['', '/'];

function roleOf(choice: string): Pick<PickedFile, 'replaces' | 'adds'> {
  if (choice === ADDS) return { replaces: undefined, adds: true };
  return { replaces: choice === APART ? null : choice, adds: false };
}

interface RoleProps {
  plan: FilePlan;
  /** What the file was first taken for, which stays among the choices. */
  recognised: FilePlan['recognised'];
  replaceable: readonly string[];
  isLatest: boolean;
  onChoose: (choice: string) => void;
}

/** What one file is to the project, and what else it could be. */
function Role({ plan, recognised, replaceable, isLatest, onChoose }: RoleProps) {
  const { name, action, source } = plan;
  const hasOwnProvider = recognised !== undefined && recognised.ownProvider !== recognised.provider;
  const revisable = new Set(
    [...(action === 'revision' ? [source] : []), recognised?.earlier ?? [], ...replaceable].flat(),
  );
  const additions: SelectOption[] = hasOwnProvider
    ? [
        [ADDS, `adds to ${recognised.provider}`],
        [APART, 'is a provider of its own'],
      ]
    : [[APART, 'adds to its provider']];
  const options = [
    ...additions,
    ...[...revisable].map((other): SelectOption => [other, `is a new revision of ${other}`]),
  ];
  const value = action === 'revision' ? source : hasOwnProvider && plan.recognised ? ADDS : APART;
  return (
    <li className="row">
      <strong>{name}</strong>
      {options.length === 1 ? (
        'was added'
      ) : (
        <Select
          aria-label={`What ${name} does`}
          disabled={!isLatest}
          value={value}
          options={options}
          onChange={onChoose}
        />
      )}
      {plan.recognised && (
        <span className="muted">
          Compared with {plan.recognised.earlier}, it has {plan.recognised.because}.
        </span>
      )}
    </li>
  );
}

export function UpdateReport({ update, files, first }: Extract<Report, { update: unknown }>) {
  const { step, changes } = update;
  const plans = update.files.filter(({ action, isUnreadable }) => action !== 'unchanged' && !isUnreadable);
  const unread = update.files.filter(({ isUnreadable }) => isUnreadable).length;
  const listed = plans.slice(0, MOST_LISTED);
  const alike = useView(
    'replaceable',
    listed.map(({ source }) => source),
  );
  // The choice is made by doing the update again, which is only possible while nothing has followed it.
  const isLatest = useView('lastStep') === step;
  const isUnrelated =
    files.length - unread > 1 &&
    plans.every(({ action, recognised }) => action === 'addition' && !recognised);
  const choose = (name: string, choice: string) =>
    addFilesInstead(
      files.map((file) => (file.name === name ? { ...file, ...roleOf(choice) } : file)),
      first,
    );

  return (
    <ReportCard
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
        {listed.map((plan, at) => (
          <Role
            key={plan.source}
            plan={plan}
            recognised={first.find(({ name }) => name === plan.name)?.recognised}
            replaceable={alike?.[at] ?? []}
            isLatest={isLatest}
            onChoose={(choice) => choose(plan.name, choice)}
          />
        ))}
        {plans.length > MOST_LISTED && <li>And {count(plans.length - MOST_LISTED, 'more file')}.</li>}
        {unread > 0 && <li>{count(unread, 'file')} could not be read, and added nothing.</li>}
      </ul>
      <ChangeList changes={changes} />
    </ReportCard>
  );
}
