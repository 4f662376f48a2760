import { groupBy } from '../../model/collections.ts';
import type { Outcome } from '../../model/problem.ts';
import type { Reading } from '../../model/source.ts';
import type { Revision } from '../log/entries.ts';
import { lackOfRoom } from '../saved/size.ts';
import { lostSources, unreadSources } from '../sources/reports.ts';
import type { ProjectState } from '../state.ts';
import {
  describePlans,
  type FilePlan,
  type IncomingFile,
  planFiles,
  type PlannedFile,
  withOptions,
} from './plan.ts';
import { goingAlong } from './providers.ts';
import { recognise, type Recognition } from './recognise.ts';
import { commit, namesOf, NO_UPDATE, requireOptions, type Update, without } from './steps.ts';

export interface AddOptions {
  /** What a file lists, where its columns leave that open. */
  readonly type?: string;
  /** @internal Keeps a new file that cannot be read, so that it can be corrected. A revision must always be readable. */
  readonly keepUnreadable?: boolean;
  readonly note?: string;
}

function isChange({ plan }: PlannedFile): boolean {
  return plan.action !== 'unchanged';
}

function plansOf(planned: readonly PlannedFile[], reading: Reading): FilePlan[] {
  const unread = unreadSources(reading);
  return planned.map(({ plan }) => (unread.has(plan.source) ? { ...plan, isUnreadable: true } : plan));
}

function asRecognised(file: PlannedFile, found: Recognition, revised: Revision | undefined): PlannedFile {
  const { plan, source } = file;
  const { earlier, provider, ownProvider, because } = found;
  const recognised = { earlier, provider, ownProvider, because };
  const takesProvider = ownProvider !== provider;
  const options = takesProvider ? { ...source.options, provider } : source.options;
  if (!revised)
    return takesProvider
      ? { ...file, plan: { ...plan, recognised }, source: { ...source, options, recognised: true } }
      : file;
  const { checksum, size } = source;
  return {
    ...file,
    plan: { ...plan, action: 'revision', source: revised.name, recognised },
    source: { ...revised, checksum, size, options: withOptions(revised.options, source.options) },
  };
}

/** Plans again the files that turn out to be an earlier provider's. */
function replanned(
  state: ProjectState,
  planned: readonly PlannedFile[],
  sources: readonly Revision[],
  reading: Reading,
) {
  const open = new Set(planned.flatMap(({ source, isOpen }) => (isOpen ? source.name : [])));
  const earlier = state.timeline.sources();
  if (open.size === 0 || earlier.length === 0) return planned;
  const found = recognise(
    sources.filter(({ name }) => open.has(name)),
    earlier,
    reading,
    state.run.schemas,
  );
  const claims = groupBy(
    [...found.values()].filter(({ isRevision }) => isRevision),
    (one) => one.earlier,
  );
  const given = new Set(planned.map(({ source }) => source.name));
  return planned.map((file) => {
    const own = file.isOpen ? found.get(file.source.name) : undefined;
    if (!own) return file;
    // A source that is given too, or that several files would replace, is kept beside them.
    const isRevision =
      own.isRevision && !file.adds && !given.has(own.earlier) && claims.get(own.earlier)?.length === 1;
    return asRecognised(file, own, isRevision ? earlier.find(({ name }) => name === own.earlier) : undefined);
  });
}

export async function addFiles(
  state: ProjectState,
  incoming: readonly IncomingFile[],
  options: AddOptions,
): Promise<Outcome<Update>> {
  const { timeline, project } = state;
  for (const file of incoming) await requireOptions(file.options);
  const first = await planFiles(incoming, timeline.sources());
  if (!first.some(isChange))
    return { ok: true, value: { ...NO_UPDATE, files: plansOf(first, state.run.reading) } };

  const arriving = new Map(
    first.map(({ plan: { name }, source, bytes }) => [source.checksum, { name, bytes }]),
  );
  const tooLarge = lackOfRoom(project, arriving, state.sizeLimit);
  if (tooLarge) return { ok: false, problems: [tooLarge] };
  const contents = new Map(project.contents);
  for (const [checksum, { bytes }] of arriving) if (!contents.has(checksum)) contents.set(checksum, bytes);

  /** Reads the project as it would be with these files. */
  const admit = (planned: readonly PlannedFile[]) => {
    const changed = planned.filter(isChange).map(({ source }) => source);
    const put = [...changed, ...goingAlong(state, changed)];
    return state.reader.admit(
      put,
      without(timeline.sources(), namesOf(put)),
      contents,
      timeline,
      options.type,
    );
  };
  const trial = await admit(first);
  const planned = replanned(state, first, trial.sources, trial.reading);
  const isAsTried = planned.every((file, at) => file === first[at]);
  const { sources, reading } = isAsTried ? trial : await admit(planned);

  const files = plansOf(planned, reading);
  const needed = files.filter(
    ({ action }) => action === 'revision' || (action === 'addition' && !options.keepUnreadable),
  );
  const problems = lostSources(
    needed.map(({ source }) => source),
    reading,
  );
  if (problems.length > 0) return { ok: false, problems };
  const title = describePlans(files, unreadSources(state.run.reading));
  const edit = { title, note: options.note, put: sources, removed: [] };
  return { ok: true, value: { ...commit(state, edit, reading, contents), files } };
}
