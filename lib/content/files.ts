import fs from 'node:fs';
import path from 'node:path';
import { FILE_START } from './diagnostics';
import type { Report } from './diagnostics';

const STRAY = /^[.#]|^~\$|~$|\.(bak|orig|swp|tmp)$|^(thumbs\.db|desktop\.ini|readme\.md)$/i;

/** Every file below a folder in a stable order, without editors' and systems' leavings. */
export function listFiles(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !STRAY.test(entry.name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? listFiles(file) : [file];
    });
}

function encodingsOf(bytes: Uint8Array): string[] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return ['utf-16le'];
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return ['utf-16be'];
  return ['utf-8', 'shift_jis'];
}

/** A file's text with LF line ends and composed kana, however it was saved. */
export function readText(file: string, report: Report): string | null {
  const bytes = fs.readFileSync(file);
  for (const encoding of encodingsOf(bytes)) {
    let text;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
    // Western accents are often valid Shift_JIS by accident, but never spell kana.
    if (text.includes('\0') || (encoding === 'shift_jis' && !/[ぁ-ヶ]/.test(text))) continue;
    // Not the whole text: NFC would also swap the variant kanji that names and examples depend on.
    return text.replace(/\r\n?/g, '\n').replace(/\P{M}\p{M}+/gu, (letter) => letter.normalize('NFC'));
  }
  report(FILE_START, 'This file’s encoding can’t be read.', 'Save it as UTF-8.');
  return null;
}
