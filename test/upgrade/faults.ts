// Judges an upgrade by the rows that the records were read from, with none of the code that follows them.
import { groupBy } from '../../src/model/collections.ts';
import { keyOf, valueOf } from '../../src/model/record.ts';
import { SECOND } from './project.ts';

const recordsOf = (workspace, type) => workspace.mapping(type).entities.flatMap(({ records }) => records);

const wordsOf = (text = '') =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[\p{L}\d]+/gu) ?? [];

const sideOf = ({ provider }) => (provider === SECOND ? SECOND : 'file');

/** A line is the same row if it has most of the cells that it had. Another table of the file has other rows. */
function isSameRow(before, now) {
  const words = new Set(now.cells.flatMap(wordsOf));
  const own = before.cells.flatMap(wordsOf);
  return own.filter((word) => words.has(word)).length >= own.length * 0.8;
}

/** Gives for each earlier record the records that it now is. */
function heirsFinder(before, now) {
  const placeOf = ({ origin, line }) => `${origin.file} ${line}`;
  const nameOf = (record, type) =>
    `${sideOf(record)} ${wordsOf(valueOf(record, `${type}_name`) ?? record.id).join('')}`;
  const isListed = (workspace, type) => workspace.reports.some(({ counts }) => counts[type]);
  const tablesOf = ({ reports }, type) =>
    reports
      .flatMap(({ file, counts, conventions }) => (counts[type] ? `${file} ${conventions.sheet}` : []))
      .sort()
      .join();
  const finders = {};
  for (const type of before.types.toReversed()) {
    const records = recordsOf(now, type);
    const rows = records.flatMap((record) => record.rows.map((row) => ({ record, row })));
    const byPlace = groupBy(rows, ({ row }) => placeOf(row));
    const byName = groupBy(records, (record) => nameOf(record, type));
    const byRows = (record) =>
      record.rows.flatMap((own) =>
        (byPlace.get(placeOf(own)) ?? []).flatMap(({ record: heir, row }) =>
          isSameRow(own, row) ? heir : [],
        ),
      );
    // Where another of the file's tables is read, or a team is only named in passing, its name must do.
    const hasRows = isListed(before, type) && tablesOf(before, type) === tablesOf(now, type);
    finders[type] = (record) => {
      const byItsName = byName.get(nameOf(record, type)) ?? [];
      if (hasRows || (isListed(before, type) && sideOf(record) === SECOND))
        return [...new Set(byRows(record))];
      if (byItsName.length > 0) return byItsName;
      if (type !== 'team') return [...new Set(byRows(record))];
      // One that has only its name may have lost a note after it.
      const isCutShort = (team) => nameOf(record, type).startsWith(nameOf(team, type));
      return teamsOfMembers(record).filter(
        (team) => valueOf(record, 'team_name') !== record.id || isCutShort(team),
      );
    };
  }

  /** The teams that a team's players and matches now name. */
  function teamsOfMembers(team) {
    const teams = before.types.flatMap((type) =>
      (before.mapping(type).schema.teamRoles ?? []).flatMap((role) =>
        recordsOf(before, type)
          .filter((member) => String(before.mapping(type).teamsOf(member, role).map(keyOf)) === keyOf(team))
          .flatMap(finders[type])
          .flatMap((heir) => now.mapping(type).teamsOf(heir, role)),
      ),
    );
    return [...new Set(teams)];
  }
  return (type, record) => finders[type](record);
}

function* decisionFaults(before, now, heirsOf) {
  const decisionsOf = (workspace) => workspace.history().flatMap(({ step }) => workspace.decisionsOf(step));
  const later = new Map(decisionsOf(now).map((one) => [one.id, one]));
  const refsOf = ({ a, b }) => (b ? [a, b] : [a]);
  for (const { id, decision, sentence, state } of decisionsOf(before)) {
    if (state !== 'standing') continue;
    const { type, verdict } = decision;
    const mapping = now.mapping(type);
    const heirs = refsOf(decision).map((ref) => heirsOf(type, before.mapping(type).recordOf(ref)));
    const today = later.get(id);
    const refs = today ? refsOf(today.decision) : [];
    const concerned = new Set([...heirs.flat(), ...refs].map(keyOf));
    const isAsked = mapping.questions.some(
      ({ kind, candidates, note }) =>
        note?.includes(today?.sentence) ||
        (kind !== 'doubt' &&
          candidates.some(({ a, b }) => concerned.has(keyOf(a)) || concerned.has(keyOf(b)))),
    );
    if (today?.state !== 'standing') {
      if (!today || !isAsked) yield `neither stands nor is asked about: ${sentence}`;
      continue;
    }
    const partners = mapping.entityOf(refs[0])?.records ?? [];
    const isJoined = partners.some((one) =>
      verdict === 'none' ? one.provider === today.decision.provider : keyOf(one) === keyOf(refs[1]),
    );
    if (!refs.every((ref, at) => heirs[at].includes(mapping.recordOf(ref))))
      yield `has left its records: ${sentence}, and now ${today.sentence}`;
    else if (isJoined !== (verdict === 'same') && !isAsked) yield `is not obeyed: ${sentence}`;
  }
}

function* idFaults(before, now, heirsOf) {
  const redirects = new Map([...now.table({ table: 'redirects' }).rows].map(([, from, to]) => [from, to]));
  for (const type of before.types) {
    const byId = new Map(now.mapping(type).entities.map((entity) => [now.entityId(type, entity), entity]));
    for (const entity of before.mapping(type).entities) {
      const id = before.entityId(type, entity);
      const heirs = entity.records.flatMap((record) => heirsOf(type, record));
      const holder = byId.get(redirects.get(id) ?? id);
      const whose = `${id} of ${entity.records.map(keyOf).join(' and ')}`;
      if (!holder && heirs.length > 0) yield `has changed: ${whose}`;
      if (holder && !holder.records.some((record) => heirs.includes(record)))
        yield `has passed to someone else: ${whose}, now of ${holder.records.map(keyOf).join(' and ')}`;
    }
  }
}

function* reportFaults(before, now, heirsOf) {
  for (const type of before.types) {
    const entitiesOf = (record) => heirsOf(type, record).map((heir) => now.mapping(type).entityOf(heir));
    const lost = before
      .mapping(type)
      .entities.flatMap(({ records }) =>
        records.flatMap((a, at) =>
          records
            .slice(at + 1)
            .filter((b) => !entitiesOf(a).some((entity) => entitiesOf(b).includes(entity))),
        ),
      );
    const reported = now.upgrade?.changes.find((changes) => changes.type === type)?.linksLost.count ?? 0;
    if (reported !== lost.length) yield `${lost.length} ${type} links are lost, and ${reported} reported`;
  }
}

/** All that went wrong between a workspace, and its project as a later release opened it. */
export function faultsOf(before, now) {
  const heirsOf = heirsFinder(before, now);
  return [decisionFaults, idFaults, reportFaults].flatMap((faults) => [...faults(before, now, heirsOf)]);
}
