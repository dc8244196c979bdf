import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** The folder of the package's stylesheet, fonts and components. */
export const GOVUK = path.join(
  path.dirname(createRequire(import.meta.url).resolve('govuk-frontend/package.json')),
  'dist/govuk',
);

interface Fixture {
  name: string;
  html: string;
  /** Set on those that only test the template's options. */
  hidden: boolean;
}

/** The examples that govuk-frontend shows of each of its components. */
export function govukFixtures(): { name: string; html: string }[] {
  const components = path.join(GOVUK, 'components');
  return fs.readdirSync(components).flatMap((component) => {
    const file = path.join(components, component, 'fixtures.json');
    if (!fs.existsSync(file)) return [];
    const { fixtures } = JSON.parse(fs.readFileSync(file, 'utf8')) as { fixtures: Fixture[] };
    return fixtures.filter(({ hidden }) => !hidden).map(({ name, html }) => ({ name: `${component}: ${name}`, html }));
  });
}

/** A page around some components, with the package's styles and scripts. */
export function govukPage(html: string): string {
  const read = (name: string) => fs.readFileSync(path.join(GOVUK, name), 'utf8');
  return `<!doctype html><html lang="en" class="govuk-template"><meta charset="utf-8"><title>GOV.UK</title>
<style>${read('govuk-frontend.min.css').replace(/@font-face\s*\{[^}]*\}/g, '')}</style>
<body class="govuk-template__body govuk-frontend-supported"><main class="govuk-width-container">${html}</main>
<script>${read('all.bundle.js')}\nGOVUKFrontend.initAll();</script>`;
}
