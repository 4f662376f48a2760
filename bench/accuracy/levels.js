/** The labelled shares that the engine's starting values are rounded from. */
import { startTable } from '../command.js';
import { linksOf, percent } from '../truth.js';

/** A finding without its particular values. */
const levelOf = ({ label, finding }) =>
  `${label}: ${finding
    .replace(/ \(.*\)| in (?:[A-Z]\w+ )?\d{4}$| in files .*/g, '')
    .replace(/\d[\d-]*/g, 'N')}`;

/** The levels of every true pair, and of the candidates that the labels contradict. */
export function labelledLevels({ type, truth }, sync) {
  const levelsOf = (candidate) => candidate?.evidence.map(levelOf) ?? [];
  const { entities, questions } = sync.mapping(type);
  const shown = [...entities.flatMap(({ links }) => links), ...questions.flatMap((one) => one.candidates)];
  return {
    right: [...linksOf(truth.rows)].flatMap(([a, b]) => levelsOf(sync.compare(type, a, b))),
    wrong: shown.filter(({ a, b }) => truth.verdict(a, b) === 'wrong').flatMap(levelsOf),
  };
}

export function printLevels(all) {
  const counts = new Map();
  const labelOf = (level) => level.split(':')[0];
  for (const verdict of ['right', 'wrong']) {
    for (const level of all.flatMap((one) => one[verdict])) {
      for (const key of [level, labelOf(level)]) {
        if (!counts.has(key)) counts.set(key, { right: 0, wrong: 0 });
        counts.get(key)[verdict]++;
      }
    }
  }
  const print = startTable({ level: 64, 'true pairs': 10, share: 7, 'wrong candidates': 16 });
  for (const level of [...counts.keys()].filter((key) => key.includes(':')).sort()) {
    const { right, wrong } = counts.get(level);
    print([level, right, percent(right, counts.get(labelOf(level)).right).toFixed(2), wrong]);
  }
}
