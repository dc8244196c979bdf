import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium } from '@playwright/test';
import type { LaunchOptions } from '@playwright/test';

// The shell first, since it opens pages a third faster.
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env.LOCALAPPDATA].map((folder) =>
    path.join(folder ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];

/** The browser that CHROME_PATH names, else one on this machine, else Playwright's own, installed if need be. */
export function findChromium(): string {
  const named = process.env.CHROME_PATH;
  if (named && !fs.existsSync(named))
    throw new Error(`CHROME_PATH is “${named}”, where there is no file. Correct it, or unset it.`);
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => COMMANDS.map((name) => path.join(folder, name)));
  const found = named || [...onPath, ...APPLICATIONS, chromium.executablePath()].find((file) => fs.existsSync(file));
  if (found) return found;
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  execFileSync(process.execPath, [cli, 'install', 'chromium', '--no-shell'], { stdio: 'inherit' });
  return chromium.executablePath();
}

export function launchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    ignoreDefaultArgs: ['--hide-scrollbars'],
    // Keeps a sandboxed frame in its page's process, so that no example has to start one.
    args: ['--disable-gpu', '--disable-quic', '--disable-site-isolation-trials'],
  };
}
