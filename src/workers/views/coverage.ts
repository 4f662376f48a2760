import type { Mapping, Status } from '../../model/mapping.ts';

/** What has become of a provider's record. */
export type Share = 'linked' | 'asked' | 'unlinked';

/** Two ids of one provider that are joined only to each other are not linked to anybody else's. */
export function shareOf(status: Status, providers: readonly string[]): Share {
  if (status === 'review') return 'asked';
  return providers.some((provider) => provider !== providers[0]) ? 'linked' : 'unlinked';
}

/** For each provider, the rows that it has a record in. */
export function sharesByProvider({ providers, coverage }: Mapping) {
  return providers.map((name) => {
    const shares: Record<Share, number> = { linked: 0, asked: 0, unlinked: 0 };
    for (const group of coverage)
      if (group.providers.includes(name)) shares[shareOf(group.status, group.providers)] += group.entities;
    return { name, entities: shares.linked + shares.asked + shares.unlinked, shares };
  });
}

/** How many rows have records at exactly these providers, commonest first. */
export function combinationsOf({ coverage }: Mapping) {
  const groups = new Map<string, { providers: string[]; entities: number }>();
  for (const part of coverage) {
    const providers = [...new Set(part.providers)];
    const key = providers.join('\n');
    groups.set(key, { providers, entities: part.entities + (groups.get(key)?.entities ?? 0) });
  }
  return [...groups.values()].sort((a, b) => b.entities - a.entities);
}
