import { BUTTON } from '../page/controls';
import type { Detector } from '../page/detector';
import { attribute, closest, isDisabled } from '../page/dom';
import { codeNameOf, dropDowns, isInDataRow, optionsOf, titleOf } from '../page/fields';
import { boxOf, onOneLine } from '../page/geometry';
import { neighborOf } from '../page/survey';
import { holderOf } from '../page/text';

const MIN_OPTIONS = 5;

/** A sheet of settings with more drop-downs than this has no room to open them all out. */
const CROWDED_PAGE = 15;

const PROMPT = /^$|^[-–—]|^(please )?(select|choose|pick)\b|選択|選んで/i;

/** Lists that adjust a view, whose default suits nearly everybody, and lists that come from data and may grow. */
const EXCUSED =
  /sort|order by|per page|\bshow\b|entries|rows|language|locale|filter|categor|project|assign|owner|\buser|account|group|folder|printer|year|microphone|speaker|camera|device|file type|namespace|template|role|theme|skin|plug-?in|並び|並べ|表示|言語|絞り込|カテゴリ|分類|プロジェクト|担当|ユーザー|口座|グループ|フォルダー|プリンター|^年|マイク|スピーカー|カメラ|デバイス|ファイルの種類|名前空間|テンプレート|ロール|テーマ|スキン|プラグイン/i;

/** A list that sorts a view often has no label, and is known by its options. */
const ORDER = /^(newest|oldest|latest|ascending|descending)\b|(昇|降|新しい|古い|新着|人気|安い|高い)順$/i;
const sortsView = (list: HTMLSelectElement) => optionsOf(list).some(({ label }) => ORDER.test(label.trim()));

/** A list that sends a record's ID was filled from a table. */
const picksRecord = (list: HTMLSelectElement) =>
  /(_id|[a-z]I[dD])\d*\]?$/.test(attribute(list, 'name')) && optionsOf(list).some(({ value }) => /^\d+$/.test(value));

const lineMatesOf = (list: Element, ...steps: number[]) =>
  steps.flatMap((step) => neighborOf(list, step) ?? []).filter((other) => onOneLine(boxOf(list), boxOf(other)));

const isButtonText = (node: Element | Text) => node instanceof Text && closest(holderOf(node), `${BUTTON}, a[href]`);

/** Beside another field or between buttons, as in a bar of filters or tools, it has no room to spread out. */
const sharesLine = (list: Element) =>
  lineMatesOf(list, -2, -1, 1, 2).some((other) => other instanceof Element) ||
  (lineMatesOf(list, -2, -1).some(isButtonText) && lineMatesOf(list, 1, 2).some(isButtonText));

export const shortDropDown: Detector = {
  rule: 'UI-138',
  find: () =>
    dropDowns().flatMap((element) => {
      if (element.multiple || element.size > 1 || isDisabled(element)) return [];
      const count = optionsOf(element).filter(({ label }, index) => index > 0 || !PROMPT.test(label.trim())).length;
      if (count < 2 || count >= MIN_OPTIONS) return [];
      const isCramped =
        closest(element, '[role=toolbar], [role=search], search, nav, header, footer') ||
        isInDataRow(element) ||
        sharesLine(element);
      const isExcused =
        EXCUSED.test(`${titleOf(element)} ${codeNameOf(element)}`) || sortsView(element) || picksRecord(element);
      if (isCramped || isExcused || dropDowns().length > CROWDED_PAGE) return [];
      return {
        element,
        en: `The drop-down has only ${count} options.`,
        ja: `ドロップダウンの選択肢が ${count} 個しかありません。`,
      };
    }),
};
