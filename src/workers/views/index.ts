import { automaticLinks, spotCheck, weakestLinks } from './automatic-links.ts';
import { comparison, sourceRows } from './comparison.ts';
import { entity } from './entity.ts';
import { exportChoices, preview } from './exports.ts';
import { fileGroups } from './file-groups.ts';
import { fileWarnings, problems, replaceable } from './files.ts';
import { decisionsOf, history, lastStep } from './history.ts';
import { listAnswers, listLines, listOutline } from './list.ts';
import { duplicates, evidenceColumns, layers, overview } from './overview.ts';
import { queueRows, review } from './question.ts';
import { conflicts } from './queue.ts';
import { rowBeside, rowChoices, rows } from './rows.ts';
import { search } from './search.ts';
import { squad } from './squad.ts';
import { squads } from './squads.ts';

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
  listAnswers,
  listLines,
  listOutline,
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
  squad,
  squads,
  spotCheck,
  weakestLinks,
};
