import { Command, CommanderError } from 'commander';
import { inProject } from '../site/project';
import { UsageError } from './selection';

const folders = [inProject('content')];
const program = new Command('ui-handbook').exitOverride();

/** Each command loads only when it is called, since some need packages that only developers have. */
const run = (status: Promise<number>) => status.then((code) => void (process.exitCode = code));

program
  .command('lint')
  .description('report every problem in the content')
  .argument('[names...]', 'topics or rule IDs; the default is everything')
  .action((names: string[]) => run(import('./lint').then(({ lint }) => lint(folders, names))));

program
  .command('examples')
  .description('check examples in a browser, and photograph them')
  .argument('[names...]', 'topics or rule IDs; the default is everything')
  .action((names: string[]) => run(import('./examples').then(({ examples }) => examples(folders, names))));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UsageError) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && !error.exitCode ? 0 : 2;
}
