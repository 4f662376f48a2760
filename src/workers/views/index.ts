import { comparison, sourceRows } from './comparison.ts';
import { entity } from './entity.ts';
import { exportChoices, preview } from './exports.ts';
import { files, problems, replaceable } from './files.ts';
import { decisionsOf, history } from './history.ts';
import { overview } from './overview.ts';
import { queueRows, review } from './queue.ts';
import { rowChoices, rows } from './rows.ts';
import { search } from './search.ts';

/** All that the page can ask about a project. Each answer is small, whatever the size of the files. */
export const views = {
  comparison,
  decisionsOf,
  entity,
  exportChoices,
  files,
  history,
  overview,
  preview,
  problems,
  queueRows,
  replaceable,
  review,
  rowChoices,
  rows,
  search,
  sourceRows,
};
