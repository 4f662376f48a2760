// The evidence as the chart tells it: where a pair starts, and the steps from there.
import type { Candidate } from '../../model/candidate.ts';
import type { Mapping } from '../../model/mapping.ts';
import type { ProviderRecord } from '../../model/record.ts';
import { figure } from '../../model/wording.ts';
import type { Workspace } from '../../project/index.ts';
import { sharesByProvider } from './coverage.ts';
import { teammatesAt } from './members.ts';
import { displacedBy } from './rivals.ts';

interface Step {
  readonly label: string;
  readonly finding: string;
  readonly bits: number;
}

/** A larger team is a heading such as "Free agents", and not worth counting for every pair. */
const LARGEST_COUNTED = 1000;

function describeFree(mapping: Mapping, subject: ProviderRecord, squad: readonly ProviderRecord[]): string {
  if (squad.length > LARGEST_COUNTED) return '';
  const taken = squad.filter((record) => displacedBy(mapping, subject, record).length > 0).length;
  return taken > 0 ? `, where ${figure(taken)} ${taken === 1 ? 'is' : 'are'} linked to others` : '';
}

/**
 * The engine's first step holds all that the teams say. Teammates start as one of their squad instead, and
 * what the engine adds because the rest of it is spoken for becomes a step of its own.
 */
export function stepsOf(workspace: Workspace, mapping: Mapping, { a, b, evidence }: Candidate) {
  const [prior, ...rest] = evidence;
  const steps: Step[] = rest.map(({ label, finding, bits }) => ({ label, finding, bits }));
  const { finding = '', bits = 0 } = prior ?? {};
  if (prior?.id !== 'team') return { start: { finding, bits }, steps };
  const squad = prior.relation === 'equal' ? teammatesAt(workspace, mapping, a, b.provider) : [];
  if (!squad.includes(b)) {
    const { entities = 0 } = sharesByProvider(mapping).find(({ name }) => name === b.provider) ?? {};
    const among = `one of ${figure(entities)} at ${b.provider}`;
    return { start: { finding: prior.relation === 'equal' ? finding : `${among}; ${finding}`, bits }, steps };
  }
  const start = {
    finding: `one of ${figure(squad.length)} in ${prior.kind === 'same teams' ? 'these squads' : 'this squad'}`,
    bits: Math.min(bits, -Math.log2(Math.max(1, squad.length - 1))),
  };
  if (start.bits === bits) return { start, steps };
  const team = { label: 'Team', finding: finding + describeFree(mapping, a, squad), bits: bits - start.bits };
  return { start, steps: [team, ...steps] };
}
