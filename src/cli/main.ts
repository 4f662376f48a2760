import { version } from '../../package.json';
import { InputError, messageOf, UsageError } from './errors.ts';
import { inspect } from './inspect.ts';
import { helpText } from './options.ts';
import { log, print } from './streams.ts';
import { sync } from './sync.ts';

async function run(words: string[], pageFolder: () => Promise<string>): Promise<void> {
  const [command, ...rest] = words;
  if (command === 'help' || words.includes('--help') || words.includes('-h')) print(helpText());
  else if (command === '--version') print(`${version}\n`);
  else if (command === 'sync') await sync(rest);
  else if (command === 'inspect') await inspect(rest);
  else await (await import('./serve.ts')).serve(words, pageFolder);
}

/** Runs a call and sets the exit code. `pageFolder` gives the built workbench. */
export async function main(words: string[], pageFolder: () => Promise<string>): Promise<void> {
  try {
    await run(words, pageFolder);
  } catch (error) {
    if (error instanceof UsageError) log(error.message, 'teamsheet --help lists the commands and options.');
    else log(error instanceof InputError ? error.message : `Teamsheet failed: ${messageOf(error)}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
