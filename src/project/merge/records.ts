import { memoise } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { type ProviderRecord, refOf } from '../../model/record.ts';
import { decisionFrom } from '../decisions/answers.ts';
import { hasTwoSides, membersOf } from '../decisions/sides.ts';
import { isSlip } from '../import/unknown.ts';
import type { Member } from '../log/entries.ts';
import { describeIdentity, identityChange, identityOf, memberKey } from '../records/identity.ts';
import { describeMember, nameOf } from '../records/wording.ts';
import type { Run } from '../run.ts';
import { listingOf } from '../upgrade/listing.ts';
import { locate } from '../upgrade/locate.ts';
import type { GivenAnswer } from './answers.ts';

const FULL_DATE = /^\d{4}-\d\d-\d\d$/;

/**
 * Our records for a colleague's, by `memberKey`. Theirs may come from another release, go by another provider's name
 * or have been through a spreadsheet; but a name alone is not enough, since their files may list other people.
 */
function recordsFor(members: readonly Member[], run: Run, type: string): Map<string, ProviderRecord> {
  const mapping = run.sync.mapping(type);
  const records = new Map<string, ProviderRecord>();
  for (const [member, { how, records: found }] of locate(members, listingOf(run, type))) {
    const { id, was } = member;
    const now = (record: ProviderRecord) => identityOf(mapping.schema, record);
    const isShownAs = (record: ProviderRecord) => was && describeIdentity(was) === nameOf(mapping, record);
    const fits = (record: ProviderRecord) => identityChange(was, now(record)) === 'none' || isShownAs(record);
    const hasItsDate = (record: ProviderRecord) =>
      FULL_DATE.test(was?.date ?? '') && was?.date === now(record).date;
    const choices = [
      how === 'proven' ? found : [],
      [mapping.recordOf(member) ?? []].flat().filter(fits),
      found.filter((record) => fits(record) && isSlip(id, record.id)),
      how === 'likely' ? found.filter((record) => fits(record) && hasItsDate(record)) : [],
    ];
    const [record] = choices.find(({ length }) => length === 1) ?? [];
    if (record) records.set(memberKey(member), record);
  }
  return records;
}

function translator(
  given: readonly GivenAnswer[],
  run: Run,
  type: string,
): (answer: GivenAnswer) => Decision | string {
  if (!run.schemaOf(type)) return () => `there is no type "${type}"`;
  const mapping = run.sync.mapping(type);
  const named = given.filter(({ decision }) => decision.type === type).flatMap(membersOf);
  const members = [...new Map(named.map((member) => [memberKey(member), member])).values()];
  const records = recordsFor(members, run, type);
  const providers = new Map(
    members.flatMap((one) => {
      const record = records.get(memberKey(one));
      return record ? [[one.provider, record.provider]] : [];
    }),
  );

  return (answer) => {
    const { decision } = answer;
    const sides = membersOf(answer);
    const missing = sides.find((member) => !records.has(memberKey(member)));
    if (missing) {
      const own = mapping.recordOf(missing);
      return `${describeMember(missing)} is ${own ? `${nameOf(mapping, own)} here` : 'not among this project’s records'}`;
    }
    const [a = decision.a, b = a] = sides.map((member) => refOf(records.get(memberKey(member)) ?? member));
    const own: Decision =
      decision.verdict === 'none'
        ? { ...decision, a, provider: providers.get(decision.provider) ?? decision.provider }
        : { type, verdict: decision.verdict, a, b };
    if (!hasTwoSides(own)) return 'it names one record twice';
    if (own.verdict === 'none' && !mapping.providers.includes(own.provider))
      return `${own.provider} is not loaded`;
    // A table does not say which candidates were seen, so they are taken to be ours.
    return answer.line === undefined ? own : decisionFrom(own, run);
  };
}

/** Each answer as a decision on this project's records, or else why it cannot be one. */
export function translated(given: readonly GivenAnswer[], run: Run): Map<GivenAnswer, Decision | string> {
  const translatorOf = memoise((type: string) => translator(given, run, type));
  return new Map(given.map((answer) => [answer, translatorOf(answer.decision.type)(answer)]));
}
