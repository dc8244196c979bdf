import { expect, test, vi } from 'vitest';
import { automationOf, DETECTED_RULES } from './automated';

test('the list that rule pages use names exactly the rules that have a detector', async () => {
  // All that the detectors ask of a browser until they run.
  vi.stubGlobal('window', {}).stubGlobal('document', { createRange: () => null });
  const { DETECTORS, FOCUS_DETECTOR } = await import('./detectors');
  vi.unstubAllGlobals();
  expect([...DETECTORS, FOCUS_DETECTOR].map(({ rule }) => rule).sort()).toEqual(DETECTED_RULES.toSorted());
});

test('a rule is checked by a detector, by axe or only by a person', () => {
  expect(['UI-109', 'UI-340', 'UI-250', 'constructor'].map(automationOf)).toEqual(['detector', 'axe', null, null]);
});
