export interface Folded {
  /** Half-width Latin in lower case, and full-width kana. */
  text: string;
  /** For each place in `text`, and its end, the place in the original. */
  origins: number[];
}

const PLAIN = /^[ -~ぁ-ゖァ-ー一-鿿、。「」]$/;
const LETTERS = /[^][\p{M}ﾞﾟ]*/gu;

function foldLetter(letter: string): string {
  if (PLAIN.test(letter)) return letter.toLowerCase();
  return letter
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\ufe00-\ufe0f\u{e0100}-\u{e01ef}]/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[‐‑–−]/g, '-');
}

/** Removes differences of width, case and accent, and remembers where each letter came from. */
export function fold(original: string): Folded {
  let text = '';
  const origins: number[] = [];
  for (const { 0: letter, index } of original.matchAll(LETTERS)) {
    text += foldLetter(letter);
    while (origins.length < text.length) origins.push(index);
  }
  origins.push(original.length);
  return { text, origins };
}

/** The stretch of the original that a stretch of folded text came from. */
export function unfold({ origins }: Folded, start: number, end: number): [number, number] {
  let after = end;
  while (after < origins.length - 1 && origins[after] === origins[end - 1]) after++;
  return [origins[start] ?? 0, origins[after] ?? 0];
}

export const toKatakana = (text: string): string =>
  text.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

const LARGE: Record<string, string> = { ァ: 'ア', ィ: 'イ', ゥ: 'ウ', ェ: 'エ', ォ: 'オ' };

/** One spelling for a loanword's variants: ヘッダー and ヘッダ, ウィンドウ and ウインドウ, ディスプレイ and ディスプレー. */
export function foldKatakana(word: string): string {
  return word
    .replace(/ヴ([ァィェォ]?)/g, (_, vowel: string) => ({ ァ: 'バ', ィ: 'ビ', ェ: 'ベ', ォ: 'ボ' })[vowel] ?? 'ブ')
    .replace(/(?<=[ェケセテネヘメレゲゼデベペ])イ(?![ンコ])/g, 'ー')
    .replace(/[ァィゥェォ]/g, (small) => LARGE[small] ?? small)
    .replaceAll('ー', '');
}
