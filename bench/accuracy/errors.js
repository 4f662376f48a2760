/** Lists what the engine got wrong or left open, with all that it knew. Each entry's first word is its kind. */
import { linksOf } from '../truth.js';
import { unseenLinks } from './unseen.js';

function describeRecord({ provider, id, rows }) {
  const fields = new Set(rows.flatMap(({ values }) => Object.keys(values)));
  const shown = [...fields].flatMap((field) => {
    const distinct = new Set(rows.map(({ values }) => values[field]).filter(Boolean));
    return distinct.size === 0 ? [] : [[...distinct].join(' / ')];
  });
  return `${provider} ${id}: ${shown.join(' | ')}`;
}

function describePair(kind, { a, b, confidence, weight, layer, evidence }) {
  const steps = evidence.map(({ label, finding, bits }) => `${label}: ${finding} ${bits.toFixed(1)}`);
  return [
    `${kind}  ${(100 * confidence).toFixed(1)}%  ${weight.toFixed(1)} bits  layer ${layer ?? 'none'}`,
    describeRecord(a),
    describeRecord(b),
    steps.join('; '),
  ].join('\n    ');
}

export function describeErrors({ name, type, truth }, sync, rows) {
  const mapping = sync.mapping(type);
  const describe = (kind, [a, b]) => {
    const candidate = sync.compare(type, a, b);
    if (candidate) return describePair(`${kind}  ${name}`, candidate);
    return `${kind}  ${name}  ${a.provider} ${a.id} or ${b.provider} ${b.id} was not read`;
  };
  const wrong = [...linksOf(rows)].filter(([a, b]) => truth.verdict(a, b) === 'wrong');
  return [
    ...wrong.map((pair) => describe('wrong', pair)),
    ...unseenLinks(mapping, truth).map((pair) => describe('missed', pair)),
    ...mapping.questions.map(({ kind, candidates }) => {
      const verdicts = candidates.map(({ a, b }) => truth.verdict(a, b) ?? 'unlabelled');
      return describePair(`asked  ${name}  ${kind} (${verdicts.join(', ')})`, candidates[0]);
    }),
  ];
}
