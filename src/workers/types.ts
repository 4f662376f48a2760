// The shapes that cross between the worker and the page.
import type { Workspace } from '../project/index.ts';
import type { commands } from './commands.ts';
import type { views } from './views/index.ts';

export type {
  Answer,
  Audit,
  Changes,
  Decided,
  FilePlan,
  Format,
  LoggedDecision,
  Merged,
  TableRequest,
  Update,
  UpgradeReport,
} from '../project/index.ts';
export type { Added, FileOrSource } from './commands.ts';
export type { Effect, Effects } from './effects.ts';
export type { PickedFile } from './picked-file.ts';
export type { SessionState, StoragePlace } from './session.ts';
export type { ProjectInfo } from './storage/database.ts';
export type { StorageFailure } from './storage/stored.ts';
export type { LinkState, SpotCheckView, WeakLink } from './views/automatic-links.ts';
export type { ComparisonView } from './views/comparison.ts';
export type { Share } from './views/coverage.ts';
export type { RecordView } from './views/describe.ts';
export type { EntityView, PairView } from './views/entity.ts';
export type { FieldRow, FieldValue } from './views/fields.ts';
export type { FileGroupView, FileQuery, FileView } from './views/file-groups.ts';
export type { StepView } from './views/history.ts';
export type { LineView } from './views/line.ts';
export type { Grouping, ListOutline, ListQuery, Standing } from './views/list.ts';
export type { LayerView, OverviewView } from './views/overview.ts';
export type { Cursor, QuestionView, QueueRow, ReviewView } from './views/question.ts';
export type { QueueKind, QueueQuery } from './views/queue.ts';
export type { RowFilter } from './views/row-filter.ts';
export type { MappingRow, RowQuery } from './views/rows.ts';
export type { SquadCell, SquadRow, SquadView } from './views/squad.ts';
export type { SquadEntry } from './views/squads.ts';
export type { Settler } from './views/settled.ts';
export type { Summary } from './views/summary.ts';

export type Commands = typeof commands;
export type Views = typeof views;

/** What the page passes to a command or view, and what it gets back. */
export type ArgsOf<F> = F extends (workspace: Workspace, ...args: infer Args) => unknown ? Args : never;
export type ResultOf<F> = F extends (...args: never[]) => infer Result ? Awaited<Result> : never;
