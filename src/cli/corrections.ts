import { builtInSchemas } from '../model/schemas.ts';
import type { ReadOptions } from '../model/source.ts';
import type { IncomingFile } from '../project/index.ts';
import { ENCODINGS, labelOf } from '../read/index.ts';
import { type GivenFlag, oneOf } from './arguments.ts';
import { attempt } from './disk.ts';
import { UsageError } from './errors.ts';

export const TYPES = builtInSchemas.map(({ type }) => type);

/** `target` is what followed `--for`, or undefined for all files. */
export interface CorrectionFlag {
  readonly target: string | undefined;
  readonly options: ReadOptions;
  readonly role?: Role;
}

/** What a file is to those in the project. */
export type Role = Pick<IncomingFile, 'replaces' | 'adds'>;

/** Has the platform check a name that it keeps the list of. */
function known({ name, value }: GivenFlag, check: () => unknown): string {
  if (attempt(check) === undefined) throw new UsageError(`--${name} does not know "${value}".`);
  return value;
}

function optionsOf(flag: GivenFlag): ReadOptions | undefined {
  const { name, value } = flag;
  switch (name) {
    case 'column': {
      const at = value.lastIndexOf('=');
      if (at < 1)
        throw new UsageError('--column takes HEADER=FIELD, such as --column "Full name=player_name".');
      return { columns: { [value.slice(0, at)]: value.slice(at + 1) || null } };
    }
    case 'read-as':
      return { type: oneOf(flag, TYPES) };
    case 'date-order':
      return { dateOrder: oneOf(flag, ['day-first', 'month-first']) };
    case 'time-zone':
      return { timeZone: known(flag, () => new Intl.DateTimeFormat('en', { timeZone: value })) };
    case 'encoding':
      return {
        encoding: ENCODINGS.includes(labelOf(value))
          ? labelOf(value)
          : known(flag, () => new TextDecoder(value)),
      };
    case 'separator': {
      const separator = value === 'tab' || value === '\\t' ? '\t' : value;
      if (separator.length !== 1) throw new UsageError('--separator takes one character, or tab.');
      return { separator };
    }
    case 'sheet':
      return { sheet: value };
    case 'team':
      return { team: value };
    default:
      return undefined;
  }
}

export function correctionsIn(flags: readonly GivenFlag[]): CorrectionFlag[] {
  let target: string | undefined;
  return flags.flatMap((flag): CorrectionFlag | [] => {
    if (flag.name === 'for') target = flag.value;
    if (flag.name === 'add') return { target, options: {}, role: { adds: true } };
    if (flag.name === 'revise') return { target, options: {}, role: { replaces: flag.value } };
    const options = optionsOf(flag);
    return options ? { target, options } : [];
  });
}
