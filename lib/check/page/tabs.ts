import { closest, groupsOf, once, runsOf } from './dom';
import { boxOf, onOneLine } from './geometry';
import { visible } from './survey';
import { textOf } from './text';

export interface TabSet {
  element: Element;
  tabs: Element[];
  rows: number;
}

/** Sets of labeled tabs. A carousel's dots have the same roles, and no words. */
export const tabSets = once((): TabSet[] =>
  groupsOf<Element>(visible('[role=tab]').filter(textOf), (tab) => closest(tab, '[role=tablist]')).flatMap((tabs) => {
    const element = closest(tabs[0], '[role=tablist]');
    const rows = runsOf(tabs, (previous, tab) => onOneLine(boxOf(previous), boxOf(tab))).length;
    return element && tabs.length > 1 ? [{ element, tabs, rows }] : [];
  }),
);
