import { parseArgs } from 'node:util';
import { UsageError } from './errors.ts';
import type { Options } from './options.ts';

export interface GivenFlag<Name extends string = string> {
  readonly name: Name;
  /** Empty for a switch. */
  readonly value: string;
}

/** A call's flags, in their order, and its other words. */
export class Arguments<Name extends string> {
  readonly flags: GivenFlag<Name>[] = [];
  readonly words: string[] = [];

  constructor(args: string[], known: Options & Record<Name, unknown>) {
    const typed = Object.entries(known).map(
      ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
    );
    for (const token of parseArgs({ args, options: Object.fromEntries(typed), strict: false, tokens: true })
      .tokens) {
      if (token.kind === 'positional') this.words.push(token.value);
      if (token.kind !== 'option') continue;
      const { rawName, value, inlineValue } = token;
      const name = token.name as Name;
      if (!Object.hasOwn(known, name)) throw new UsageError(`This command has no option ${rawName}.`);
      const option: Options[string] = known[name];
      const isMissing = !value || (!inlineValue && value.startsWith('--'));
      if (option.value && isMissing)
        throw new UsageError(`${rawName} needs a value: ${rawName} ${option.value}.`);
      if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      if (option.value && !option.repeats && this.has(name))
        throw new UsageError(`${rawName} is given twice.`);
      this.flags.push({ name, value: value ?? '' });
    }
  }

  has(name: Name): boolean {
    return this.all(name).length > 0;
  }

  get(name: Name): string | undefined {
    return this.all(name)[0];
  }

  all(name: Name): string[] {
    return this.flags.filter((flag) => flag.name === name).map(({ value }) => value);
  }

  choice<T extends string>(name: Name, choices: readonly T[]): T | undefined {
    const value = this.get(name);
    return value === undefined ? undefined : oneOf({ name, value }, choices);
  }

  /** Refuses a call that gives more than one of these. */
  atMostOne(...names: Name[]): void {
    const given = names.filter((name) => this.has(name)).map((name) => `--${name}`);
    if (given.length > 1) throw new UsageError(`${given.join(' and ')} do not go together.`);
  }
}

export function oneOf<const T extends string>({ name, value }: GivenFlag, choices: readonly T[]): T {
  const chosen = choices.find((choice) => choice === value);
  if (chosen === undefined) throw new UsageError(`--${name} takes ${choices.join(', ')}; not "${value}".`);
  return chosen;
}
