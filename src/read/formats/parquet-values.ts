/**
 * Parquet's logical types as text, by the format's LogicalTypes.md. hyparquet rounds decimals, gives times as bare
 * counts, takes all bytes for text and throws at what it does not know, so it is asked for the stored values instead.
 */
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { viewOf } from '../files/inflate.ts';
import { DAY } from '../values/dates.ts';
import { isList, isObject } from './flatten.ts';
import { strictUtf8 } from './text-decoder.ts';

type Writer = (stored: unknown) => unknown;

const PER_MILLISECOND = { MILLIS: 1n, MICROS: 1000n, NANOS: 1_000_000n };

/** INT96 counts Julian days, of which this is 1 January 1970. */
const JULIAN_1970 = 2_440_588n;

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function wholeOf(stored: unknown): bigint {
  if (!(stored instanceof Uint8Array)) return BigInt(stored as number | bigint);
  return BigInt.asIntN(stored.length * 8, BigInt(`0x0${hexOf(stored)}`));
}

/** Without zeros at its end, so that an id is the same whatever the column's scale. */
function decimalOf(unscaled: bigint, scale: number): string {
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}

/** Empty beyond the calendar, which is how databases write "infinity". */
function isoOf(milliseconds: number): string {
  const instant = new Date(milliseconds);
  return instant.getUTCFullYear() >= 0 && instant.getUTCFullYear() <= 9999 ? instant.toISOString() : '';
}

function clockWriter(
  { converted_type: old = 'INT_64', logical_type: logical }: SchemaElement,
  isTime: boolean,
): Writer {
  const stated = logical?.type === 'TIME' || logical?.type === 'TIMESTAMP' ? logical : undefined;
  const unit = PER_MILLISECOND[stated?.unit ?? (old.endsWith('MILLIS') ? 'MILLIS' : 'MICROS')];
  const end = (stated?.isAdjustedToUTC ?? true) ? undefined : -1;
  return (stored) => {
    const iso = isoOf(Number(wholeOf(stored) / unit));
    return isTime ? iso.slice(11, 19) : iso.slice(0, end);
  };
}

const writeInt96: Writer = (stored) => {
  const [days, nanoseconds] = [wholeOf(stored) >> 64n, BigInt.asUintN(64, wholeOf(stored))];
  return isoOf(Number(days - JULIAN_1970) * DAY + Number(nanoseconds / PER_MILLISECOND.NANOS));
};

/** As ISO 8601 writes a duration. */
const writeInterval: Writer = (stored) => {
  const view = viewOf(stored as Uint8Array);
  return `P${view.getUint32(0, true)}M${view.getUint32(4, true)}DT${view.getUint32(8, true) / 1000}S`;
};

const writeText = (stored: unknown) => new TextDecoder().decode(stored as Uint8Array);

const writeJson: Writer = (stored) => {
  try {
    return JSON.parse(writeText(stored)) as unknown;
  } catch {
    return writeText(stored);
  }
};

/** Undefined where hyparquet's own reading is right. Bytes with no type stay bytes for now. */
function writerOf(element: SchemaElement): Writer | undefined {
  const { type, converted_type: old, logical_type: logical } = element;
  const kind = logical?.type ?? old?.replace(/_(MILLIS|MICROS)$/, '');
  switch (kind) {
    case 'DECIMAL': {
      const scale = (logical?.type === 'DECIMAL' ? logical.scale : element.scale) ?? 0;
      return (stored) => decimalOf(wholeOf(stored), scale);
    }
    case 'DATE':
      return (days) => isoOf(Number(days) * DAY).slice(0, 10);
    case 'TIME':
    case 'TIMESTAMP':
      return clockWriter(element, kind === 'TIME');
    case 'INTERVAL':
      return writeInterval;
    case 'ENUM':
      return writeText;
    case 'JSON':
      return writeJson;
    case 'UTF8':
    case 'STRING':
    case 'UUID':
    case 'FLOAT16':
      return undefined;
    default:
      if (type === 'INT96') return writeInt96;
      return type?.endsWith('BYTE_ARRAY') ? (stored) => stored : undefined;
  }
}

/** The node that holds a key of an object: a field, also under a list's wrappers, or else a map's values. */
function childOf(node: SchemaTree, key: string): SchemaTree {
  const named = node.children.find(({ element }) => element.name === key);
  if (named) return named;
  const [first, second] = node.children;
  return second ?? (first ? childOf(first, key) : node);
}

function leafOf(node: SchemaTree): SchemaTree {
  const last = node.children.at(-1);
  return last ? leafOf(last) : node;
}

function mapLeaves(
  value: unknown,
  node: SchemaTree,
  write: (stored: unknown, leaf: SchemaElement) => unknown,
): unknown {
  if (value === null || value === undefined) return value;
  if (value instanceof Date) return isoOf(value.getTime());
  if (isList(value)) return value.map((item) => mapLeaves(item, node, write));
  if (value instanceof Uint8Array || !isObject(value)) return write(value, leafOf(node).element);
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    mapLeaves(field, childOf(node, key), write),
  ]);
  return Object.fromEntries(fields);
}

function nodesUnder(node: SchemaTree): SchemaTree[] {
  return node.element.logical_type?.type === 'VARIANT' ? [] : [node, ...node.children.flatMap(nodesUnder)];
}

export class LogicalTypes {
  readonly #root: SchemaTree;
  readonly #writers = new Map<SchemaElement, Writer>();

  constructor(root: SchemaTree) {
    this.#root = root;
    for (const { element } of nodesUnder(root)) {
      const writer = writerOf(element);
      if (writer) this.#writers.set(element, writer);
    }
  }

  /** An element under which hyparquet gives the values as they are stored. */
  asStored(element: SchemaElement): SchemaElement {
    if (!this.#writers.has(element)) return element;
    // Any converted type that it does not act on keeps it from turning INT96 into a date.
    return {
      ...element,
      logical_type: undefined,
      converted_type: element.type === 'INT96' ? 'INT_64' : undefined,
    };
  }

  /** Bytes with no type are text if they are so throughout their column, and are else written in hexadecimal. */
  write(records: Record<string, unknown>[]): void {
    for (const column of this.#root.children) {
      const nodes = nodesUnder(column);
      if (nodes.length > 0 && !nodes.some(({ element }) => this.#writers.has(element))) continue;
      const { name } = column.element;
      const rewrite = (write: Parameters<typeof mapLeaves>[2]) => {
        for (const record of records) record[name] = mapLeaves(record[name], column, write);
      };
      const binary = new Set<SchemaElement>();
      const untyped = new Set<SchemaElement>();
      rewrite((stored, leaf) => {
        if (stored instanceof Uint8Array && /[^\P{Cc}\s]/u.test(strictUtf8(stored) ?? '\0')) binary.add(leaf);
        const value = this.#writers.get(leaf)?.(stored) ?? stored;
        if (value instanceof Uint8Array) untyped.add(leaf);
        return value;
      });
      if (untyped.size === 0) continue;
      rewrite((value, leaf) =>
        value instanceof Uint8Array ? (binary.has(leaf) ? hexOf : writeText)(value) : value,
      );
    }
  }
}
