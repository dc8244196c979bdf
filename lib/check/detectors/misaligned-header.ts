import { BUTTON } from '../page/controls';
import type { Detector } from '../page/detector';
import { visibleIn } from '../page/survey';
import { ALIGNMENT_NAMES, alignmentOf, columns, dataAlignmentOf } from '../page/tables';
import { excerpt } from '../page/text';

/** With less room than this, a header is over its data however it is aligned. */
const MIN_SLACK = 48;

export const misalignedHeader: Detector = {
  rule: 'UI-297',
  find: () =>
    columns().flatMap((column) => {
      // A calendar's days are headed by numbers, which are tucked in a corner on purpose.
      const header = /\p{L}/u.test(column.title) ? alignmentOf(column.header, MIN_SLACK) : null;
      const data = header && column.cells.length > 1 && dataAlignmentOf(column);
      if (!header || !data || header === data || column.cells.some((cell) => visibleIn(cell, BUTTON).length)) return [];
      const [above, below] = [ALIGNMENT_NAMES[header], ALIGNMENT_NAMES[data]];
      return {
        element: column.header,
        en: `The header “${excerpt(column.title)}” is ${above.en}, and its data is ${below.en}.`,
        ja: `見出し「${excerpt(column.title)}」は${above.ja}ですが、データは${below.ja}です。`,
      };
    }),
};
