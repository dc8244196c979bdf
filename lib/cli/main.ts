import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { Failure, UsageError } from '../model/failure';
import { LANGUAGES } from '../model/language';
import type { Listening } from '../site/serve';
import { inProject } from '../site/project';
import type { SearchOptions } from './search';

const content = inProject('content');
const folders = [content];
const program = new Command('ui-handbook').description('Interface guidelines to cite in code review').exitOverride();

/** Each command loads only when it is called, since some need packages that only developers have. */
const run = (status: Promise<number>) => status.then((code) => void (process.exitCode = code));

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a whole number up to 65535.');
  return Number(text);
}

const port = () =>
  new Option('--port <number>', 'the port to listen on').env('PORT').argParser(wholeNumber).default(3000);
const host = () => new Option('--host <address>', 'the address to listen on').default('127.0.0.1');
const out = () => new Option('--out <folder>', 'the built site’s folder').default('out');
const siteUrl = () =>
  new Option('--site-url <url>', 'where the site is published, such as https://example.com/handbook/').env('SITE_URL');

program
  .command('search')
  .description('find rules, as the site does')
  .argument('<query...>', 'keywords, a sentence or an ID, in English or Japanese')
  .addOption(new Option('--lang <language>', 'the results’ language; the default is the query’s').choices(LANGUAGES))
  .option('--json', 'print [{ id, title, url }]')
  .option('--limit <number>', 'how many results to print', wholeNumber, 10)
  .addOption(siteUrl())
  .action((words: string[], options: SearchOptions) =>
    run(import('./search').then(({ search }) => search(folders, words.join(' '), options))),
  );

program
  .command('build')
  .description('write the static site')
  .addOption(out())
  .addOption(siteUrl())
  .action((options: { out: string; siteUrl?: string }) =>
    run(import('./build').then(({ build }) => build(folders, options))),
  );

program
  .command('serve')
  .description('serve the built site')
  .addOption(out())
  .addOption(port())
  .addOption(host())
  .action((options: Listening & { out: string }) => run(import('./serve').then(({ serve }) => serve(options))));

program
  .command('dev')
  .description('serve the site, and reload it when a file is saved')
  .addOption(port())
  .addOption(host())
  .action((options: Listening) => run(import('./dev').then(({ dev }) => dev(folders, options))));

program
  .command('lint')
  .description('report every problem in the content')
  .argument('[names...]', 'topics or rule IDs; the default is everything')
  .action((names: string[]) => run(import('./lint').then(({ lint }) => lint(folders, names))));

program
  .command('examples')
  .description('check examples in a browser, photograph them and record their heights')
  .argument('[names...]', 'topics or rule IDs; the default is everything')
  .action((names: string[]) => run(import('./examples').then(({ examples }) => examples(content, names))));

program
  .command('ids')
  .description('record new rule IDs as published')
  .action(() => run(import('./ids').then(({ ids }) => ids(content))));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof Failure) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : error instanceof UsageError ? 2 : 1;
}
