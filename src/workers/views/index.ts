import { automaticLinks, spotCheck, weakestLinks } from './automatic-links.ts';
import { comparison, sourceRows } from './comparison.ts';
import { entity } from './entity.ts';
import { exportChoices, preview } from './exports.ts';
import { fileGroups } from './file-groups.ts';
import { fileWarnings, problems, replaceable } from './files.ts';
import { decisionsOf, history, lastStep } from './history.ts';
import { duplicates, evidenceColumns, layers, overview } from './overview.ts';
import { conflicts, queueRows, review } from './queue.ts';
import { rowBeside, rowChoices, rows } from './rows.ts';
import { search } from './search.ts';

/** All that the page can ask about a project. Each answer is small, whatever the size of the files. */
export const views = {
  automaticLinks,
  comparison,
  conflicts,
  decisionsOf,
  duplicates,
  entity,
  evidenceColumns,
  exportChoices,
  fileGroups,
  fileWarnings,
  history,
  lastStep,
  layers,
  overview,
  preview,
  problems,
  queueRows,
  replaceable,
  review,
  rowBeside,
  rowChoices,
  rows,
  search,
  sourceRows,
  spotCheck,
  weakestLinks,
};
