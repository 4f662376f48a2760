import type { Revision } from '../log/entries.ts';
import { providersIn } from '../sources/reports.ts';
import type { ProjectState } from '../state.ts';

function providersOf({ run }: ProjectState, { name }: Revision): string[] {
  return providersIn(run.reading.reports.filter(({ source }) => source === name));
}

/** The sources that hold a provider's records, as they must be read for it to have another name. */
export function renamedSources(state: ProjectState, from: string, to: string): Revision[] {
  return state.timeline.sources().flatMap((source) => {
    const providers = providersOf(state, source);
    if (!providers.includes(from)) return [];
    const { renamed = {}, ...options } = source.options;
    if (providers.length === 1) return { ...source, options: { ...options, provider: to } };
    if (providers.includes(to))
      throw new RangeError(`${source.name} holds both ${from} and ${to}, so they cannot be one.`);
    const written = Object.keys(renamed).find((name) => renamed[name] === from) ?? from;
    return { ...source, options: { ...options, renamed: { ...renamed, [written]: to } } };
  });
}

/** Where a file is given another provider's name, so are the files that were recognised as going with it. */
export function goingAlong(state: ProjectState, changed: readonly Revision[]): Revision[] {
  const sources = state.timeline.sources();
  const followers = sources.filter(
    ({ name, recognised }) => recognised && !changed.some((one) => one.name === name),
  );
  const renames = new Map(
    (followers.length > 0 ? changed : []).flatMap(({ name, options: { provider } }) => {
      const before = sources.find((source) => source.name === name);
      const [from, other] = before && !before.recognised ? providersOf(state, before) : [];
      return provider === undefined || provider === from || other !== undefined ? [] : [[from, provider]];
    }),
  );
  return followers.flatMap((source) => {
    const provider = renames.get(source.options.provider);
    return provider === undefined ? [] : { ...source, options: { ...source.options, provider } };
  });
}
