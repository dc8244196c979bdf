// Plain data, so that a rule's page can use it. A test holds it true to the detectors.
import { AXE_RULES } from './axe-rules';

export const DETECTED_RULES: readonly string[] = [
  'UI-102',
  'UI-105',
  'UI-109',
  'UI-111',
  'UI-114',
  'UI-121',
  'UI-122',
  'UI-129',
  'UI-138',
  'UI-139',
  'UI-144',
  'UI-161',
  'UI-166',
  'UI-174',
  'UI-195',
  'UI-205',
  'UI-210',
  'UI-229',
  'UI-253',
  'UI-254',
  'UI-293',
  'UI-297',
  'UI-302',
  'UI-303',
  'UI-309',
  'UI-356',
  'UI-378',
  'UI-379',
  'UI-381',
  'UI-386',
  'UI-388',
  'UI-401',
  'UI-407',
  'UI-414',
  'UI-460',
  'UI-468',
  'UI-522',
  'UI-585',
  'UI-643',
  'UI-644',
  'UI-647',
  'UI-690',
  'UI-698',
  'UI-733',
  'UI-767',
  'UI-848',
  'UI-866',
  'UI-879',
];

/** What finds a rule broken: one of our detectors, axe-core, or (null) only a person. */
export function automationOf(ruleId: string): 'detector' | 'axe' | null {
  if (DETECTED_RULES.includes(ruleId)) return 'detector';
  return AXE_RULES.some(({ rule }) => rule === ruleId) ? 'axe' : null;
}
