// Carries a project over to a release that reads or links its files differently.
import { keyOf } from '../../model/record.ts';
import { DecisionLog } from '../decisions/log.ts';
import { EntityIds } from '../ids/entity-ids.ts';
import type { Entry, Reread, Upgrade } from '../log/entries.ts';
import { Timeline } from '../log/timeline.ts';
import { memberKey } from '../records/identity.ts';
import { describeRecord } from '../records/wording.ts';
import type { Run } from '../run.ts';
import type { ProjectState } from '../state.ts';
import { note, withoutEmpty } from '../updates/tally.ts';
import { contradictedBy } from './contradictions.ts';
import { followByProof, followLog, followSnapshot } from './follow.ts';
import { listingOf } from './listing.ts';
import { namedIn, type NamedRecord } from './named.ts';
import { talliesOf } from './report.ts';
import { rereadsOf } from './rereads.ts';
import { columnsOf, entitiesIn, type FormerEntity, isPending, isSameResult } from './snapshot.ts';

export type UpgradeReport = NonNullable<Upgrade['report']>;

/** The log as it was when the result was last recorded. Undefined where the files or settings have changed since. */
function recordedLog({ project: { log, snapshot }, timeline }: ProjectState): readonly Entry[] | undefined {
  const entries =
    snapshot?.entries ?? log.findLastIndex((entry) => entry.kind === 'ids' && !entry.imported) + 1;
  const recorded = log.slice(0, entries);
  return new Timeline(recorded).syncsAlike(timeline) ? recorded : undefined;
}

/** Looks at the run under the decisions of an earlier log. */
function asOf<T>({ project, run, decisions }: ProjectState, log: readonly Entry[], look: () => T): T {
  if (log.length === project.log.length) return look();
  run.obey(new DecisionLog(new Timeline(log)).standing());
  const seen = look();
  run.obey(decisions.standing());
  return seen;
}

/** The entities of version 1, from its pinned ids. A record counts for the youngest id that names it. */
function pinnedEntities(
  type: string,
  log: readonly Entry[],
  named: ReadonlyMap<string, NamedRecord>,
): FormerEntity[] {
  const counted = new Set<string>();
  return new EntityIds(type, new Timeline(log)).groups().map((members) => ({
    records: members.flatMap((member) => {
      const key = memberKey(member);
      return counted.size < counted.add(key).size ? (named.get(key) ?? []) : [];
    }),
  }));
}

/** Where no links were recorded, each id stands by itself. */
function unlinked(members: readonly NamedRecord[]): FormerEntity[] {
  const onePerId = new Map(members.map((member) => [keyOf(member), member]));
  return Array.from(onePerId.values(), (member) => ({ records: [member] }));
}

/** One type's entities under the earlier release, and what has become of their records. */
async function follow(state: ProjectState, type: string, recorded?: readonly Entry[]) {
  const listing = listingOf(state.run, type);
  const named = namedIn(state.timeline, type, true);
  const all = [...named.values()];
  const known = all.filter(({ was }) => was);
  const types = recorded && state.project.snapshot?.types;
  const snapshot = types?.filter((columns) => columns.type === type).flatMap(entitiesIn);
  const records = snapshot?.flatMap((entity) => entity.records);
  const relocations = records
    ? followSnapshot(listing, records, known)
    : await followLog(state, listing, known);
  const formers = snapshot ?? (recorded ? pinnedEntities(type, recorded, named) : unlinked(known));
  return { type, formers, relocations, rereads: rereadsOf(type, all, relocations) };
}

/** Logs what has become of the records, and holds back the decisions that then contradict each other. */
function adopt(state: ProjectState, rereads: readonly Reread[]): Upgrade {
  const draft: Upgrade = { kind: 'upgrade', time: state.time, rereads, held: [] };
  const decisions = new DecisionLog(new Timeline([...state.project.log, draft]));
  const upgrade = { ...draft, held: contradictedBy(rereads, state.decisions, decisions, state.run) };
  state.adopt(state.extended([upgrade]));
  return upgrade;
}

/** For a project that has just been opened. Gives a report where this release is the first to differ. */
export async function catchUp(state: ProjectState): Promise<UpgradeReport | undefined> {
  const { run, project } = state;
  if (isPending(project)) return undefined;
  const recorded = recordedLog(state);
  const former = project.snapshot?.types;
  if (recorded && former) {
    const present = asOf(state, recorded, () => columnsOf(run, false));
    const of = (all: typeof former, type: string) => all.find((columns) => columns.type === type);
    if (run.schemas.every(({ type }) => isSameResult(of(former, type), of(present, type)))) {
      state.snapshotOf = run;
      return undefined;
    }
  }

  const followed: Awaited<ReturnType<typeof follow>>[] = [];
  for (const { type } of run.schemas) followed.push(await follow(state, type, recorded));
  const asked = new Set(followed.flatMap(({ type }) => state.heldOn(type).questions.map(({ id }) => id)));
  const upgrade = adopt(
    state,
    followed.flatMap(({ rereads }) => rereads),
  );

  const mappings = () => new Map(followed.map(({ type }) => [type, run.sync.mapping(type)]));
  const then = recorded ? asOf(state, [...recorded, upgrade], mappings) : mappings();
  const changes = followed.flatMap(({ type, formers, relocations }) => {
    const now = run.sync.mapping(type);
    const tallies = talliesOf(
      formers,
      relocations,
      { then: then.get(type) ?? now, now },
      recorded !== undefined,
    );
    for (const { id, subject } of state.heldOn(type).questions)
      if (!asked.has(id)) note(tallies.newQuestions, () => describeRecord(now, subject));
    return withoutEmpty(type, tallies) ?? [];
  });
  const report = { changes, ...(!recorded && { linksUnknown: true }) };
  state.adopt({ ...project, log: [...project.log, { ...upgrade, report }] });
  state.takeSnapshot();
  return report;
}

/**
 * For files that come back into the project, and were last read by an earlier release.
 * With `before`, only the providers are looked at that it lacks, and those of which an upgrade has lost records.
 */
export function followReturned(state: ProjectState, before?: Run): void {
  const { run, timeline } = state;
  const lost = timeline.upgrades.flatMap(({ entry }) => entry.rereads.filter(({ how }) => how === 'lost'));
  const rereads = run.schemas.flatMap(({ type }) => {
    const isWhole = (provider: string) =>
      !lost.some((one) => one.type === type && one.from.provider === provider);
    const earlier = before?.sync.mapping(type).providers.filter(isWhole) ?? [];
    const providers = run.sync.mapping(type).providers.filter((provider) => !earlier.includes(provider));
    if (providers.length === 0) return [];
    const named = [...namedIn(timeline, type, false).values()].filter(({ provider }) =>
      providers.includes(provider),
    );
    const absent = named.filter((member) => member.was && !run.recordOf(type, member));
    return absent.length > 0 ? rereadsOf(type, named, followByProof(listingOf(run, type), absent)) : [];
  });
  if (rereads.length > 0) adopt(state, rereads);
}
