import fs from 'node:fs';
import type { Group, Source } from '../model/handbook';
import { groupFields, sourceFields, synonymList } from '../model/schemas';
import type { Report } from './diagnostics';
import { readText } from './files';
import { entriesOf, parseYaml, plainValue, readFields } from './yaml';

function entriesIn(file: string, report: Report) {
  const text = fs.existsSync(file) ? readText(file, report) : null;
  const yaml = text === null ? null : parseYaml(text, report);
  return yaml ? entriesOf(yaml) : [];
}

export function readGroups(file: string, report: Report): Group[] {
  return entriesIn(file, report).map(({ key: id, value }) => {
    const { en = id, ja = id } = readFields(value, groupFields, ['en', 'ja']).values;
    return { id, title: { en, ja } };
  });
}

export function readSources(file: string, report: Report): Source[] {
  return entriesIn(file, report).map(({ key: id, value }) => {
    const { values } = readFields(value, sourceFields, ['title']);
    const {
      kind = 'present-day',
      title = { en: id, ja: id },
      name = title,
      publisher = {},
      about = {},
      year = null,
      url = null,
    } = values;
    return { id, kind, title, name, publisher, about, year, url };
  });
}

export function readSynonyms(file: string, report: Report): string[][] {
  return entriesIn(file, report).flatMap(({ key, at, value }) => {
    const words = synonymList.safeParse(plainValue(value));
    if (!words.success)
      report(at, `The synonyms of “${key}” can’t be read.`, 'Write them as a list, such as [modal, ダイアログ].');
    return words.success ? [[key, ...words.data]] : [];
  });
}
