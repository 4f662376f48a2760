import type { Decision, PairDecision } from '../../model/decision.ts';
import { isSameRef, keyOf, type RecordRef } from '../../model/record.ts';
import type { MadeDecision } from '../log/entries.ts';

/** The state of one object type. */
interface DecisionLookup {
  /** The decisions that bind a record. */
  on(ref: RecordRef): readonly MadeDecision[];
  areOne(a: RecordRef, b: RecordRef): boolean;
  isPresent(ref: RecordRef): boolean;
}

interface Reached {
  readonly ref: RecordRef;
  /** The decisions that lead here from the start. */
  readonly path: readonly MadeDecision[];
}

/** Walks along "same" decisions, and cuts those that must go. */
class Graph {
  readonly cut: MadeDecision[] = [];
  readonly #lookup: DecisionLookup;

  constructor(lookup: DecisionLookup) {
    this.#lookup = lookup;
  }

  /** The records declared to be one with `start`, nearest first. */
  group(start: RecordRef): Map<string, Reached> {
    const reached = new Map<string, Reached>([[keyOf(start), { ref: start, path: [] }]]);
    for (const { ref, path } of reached.values()) {
      for (const made of this.#lookup.on(ref)) {
        if (made.decision.verdict !== 'same' || this.cut.includes(made)) continue;
        for (const other of [made.decision.a, made.decision.b]) {
          if (!reached.has(keyOf(other))) reached.set(keyOf(other), { ref: other, path: [...path, made] });
        }
      }
    }
    return reached;
  }

  /** Cuts every unwanted record off from `start`, at the unwanted end. */
  cutOff(start: RecordRef, isUnwanted: (ref: RecordRef) => boolean): void {
    for (;;) {
      const last = [...this.group(start).values()]
        .find(({ ref, path }) => path.length > 0 && isUnwanted(ref))
        ?.path.at(-1);
      if (!last) return;
      this.cut.push(last);
    }
  }
}

/** Makes room for a link, since an entity has one record of a provider unless the analyst declares a duplicate. */
function displaceRivals({ a, b }: PairDecision, graph: Graph, lookup: DecisionLookup): void {
  if (a.provider === b.provider || graph.group(a).has(keyOf(b))) return;
  // A record that has left the files is no rival: providers do replace ids.
  const isRival = (ref: RecordRef, other: RecordRef): boolean =>
    ref.provider === other.provider &&
    lookup.isPresent(ref) &&
    lookup.isPresent(other) &&
    !lookup.areOne(ref, other);
  graph.cutOff(a, (ref) => isRival(ref, b));
  graph.cutOff(b, (ref) => isRival(ref, a));
  const staying = [...graph.group(a).values()];
  graph.cutOff(b, (ref) => staying.some((other) => isRival(ref, other.ref)));
}

/**
 * The earlier decisions that cannot stand beside a new one. A "no counterpart" is merely `outdated`
 * where the record now linked is one that the analyst had not seen.
 */
export function contradictionsOf(decision: Decision, lookup: DecisionLookup) {
  const graph = new Graph(lookup);
  const outdated = new Set<MadeDecision>();
  if (decision.verdict === 'none') graph.cutOff(decision.a, (ref) => ref.provider === decision.provider);
  if (decision.verdict === 'different') graph.cutOff(decision.b, (ref) => isSameRef(ref, decision.a));
  if (decision.verdict !== 'same') return { contradicted: graph.cut, outdated };

  displaceRivals(decision, graph, lookup);
  const contradicted = new Set(graph.cut);
  const [first, second] = [graph.group(decision.a), graph.group(decision.b)];
  for (const [own, other] of [[first, second] as const, [second, first] as const]) {
    for (const made of [...own.values()].flatMap(({ ref }) => lookup.on(ref))) {
      const earlier = made.decision;
      if (earlier.verdict === 'different' && own.has(keyOf(earlier.a)) && other.has(keyOf(earlier.b)))
        contradicted.add(made);
      if (earlier.verdict !== 'none') continue;
      for (const { ref } of other.values()) {
        if (ref.provider === earlier.provider)
          (earlier.seen.includes(ref.id) ? contradicted : outdated).add(made);
      }
    }
  }
  return { contradicted: [...contradicted], outdated };
}
