import { once } from './dom';
import { columns } from './tables';
import type { Column } from './tables';
import { textOf } from './text';

export interface Quantity {
  cell: Element;
  text: string;
  whole: string;
  decimals: number;
  unit: string;
}

const UNITS =
  '%|[kmμ]?g|t|lbs?|oz|[kcm]?m|mi|ft|in|m?[lL]|[kKMGT]i?B|m?s|min|h|hrs?|kWh|kcal|°[CF]|pts?|pcs|USD|EUR|GBP|JPY|€|[千万]?円|[個件人名点台枚冊本回]|時間';
const QUANTITY = new RegExp(
  `^[-+−▲△(]?([$€£¥]|USD|EUR|GBP|JPY)? ?[-−]?(0|[1-9]\\d{0,2}(?:,\\d{3})+|[1-9]\\d*)(?:\\.(\\d+))? ?(${UNITS})?\\)?$`,
);
const NO_VALUE = /^([-–—ー−]*|n\/a|none|なし)$/i;

const NAMES_A_CODE =
  /\b(id|no|code|version|ver|release|year|rank|zip|phone|ext|port|room|floor|section|sku|ref|build|step|chapter)\b|\w number|^number$|#|番号|コード|バージョン|版|年度?$|順位|章/i;
const NAMES_A_QUANTITY =
  /\b(amount|total|subtotal|price|cost|qty|quantity|count|balance|salary|sales|revenue|budget|fee|tax|stock|units|weight|hours|views|visits|visitors|population|downloads|orders|points|number of)\b|金額|合計|小計|価格|単価|料金|残高|売上|在庫|重量|予算|人口|[数額量費]($|\s*[(（])/i;

/** The doses of different medicines are neither compared nor padded. */
const NAMES_A_DOSE = /dose|dosage|strength|用量|投与量|回量|日量/i;

/** Measurements of different kinds aren't compared, and each keeps its own precision. */
export const isAssorted = ({ title }: Column): boolean => /result|value|結果|値$/i.test(title);

function quantityIn(cell: Element): Quantity | null {
  const text = textOf(cell).normalize('NFKC');
  const [, currency, whole, fraction = '', unit] = QUANTITY.exec(text) ?? [];
  return whole ? { cell, text, whole, decimals: fraction.length, unit: currency ?? unit ?? '' } : null;
}

/** Columns of amounts and measurements, as opposed to digits that name something. */
export const quantityColumns = once((): { column: Column; values: Quantity[] }[] =>
  columns().flatMap((column) => {
    const filled = column.cells.filter((cell) => !NO_VALUE.test(textOf(cell)));
    const values = filled.flatMap((cell) => quantityIn(cell) ?? []);
    if (
      values.length < 2 ||
      values.length < filled.length * 0.9 ||
      NAMES_A_CODE.test(column.title) ||
      NAMES_A_DOSE.test(column.title)
    )
      return [];
    const isEvident = values.some(({ unit, whole, decimals }) => unit || decimals || whole.includes(','));
    return isEvident || NAMES_A_QUANTITY.test(column.title) ? [{ column, values }] : [];
  }),
);
