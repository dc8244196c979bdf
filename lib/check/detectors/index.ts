import type { Detector } from '../page/detector';
import { addresslessLink } from './addressless-link';
import { ambiguousDate } from './ambiguous-date';
import { blankOption } from './blank-option';
import { boxAfterLabel } from './box-after-label';
import { clippedText } from './clipped-text';
import { coarseSlider } from './coarse-slider';
import { crowdedTabs } from './crowded-tabs';
import { deadLabel } from './dead-label';
import { destructiveDefault } from './destructive-default';
import { disabledTab } from './disabled-tab';
import { drawingWithText } from './drawing-with-text';
import { halfWidthKatakana } from './half-width-katakana';
import { identicalRowActions } from './identical-row-actions';
import { imitationButton } from './imitation-button';
import { invisibleFocus } from './invisible-focus';
import { leftAlignedNumbers } from './left-aligned-numbers';
import { linkAsButton } from './link-as-button';
import { loneRadio } from './lone-radio';
import { misalignedHeader } from './misaligned-header';
import { mixedDateFormats } from './mixed-date-formats';
import { mixedKatakana } from './mixed-katakana';
import { mixedNumberFormats } from './mixed-number-formats';
import { needlessScrolling } from './needless-scrolling';
import { negativeCheckBox } from './negative-check-box';
import { nestedAccordion } from './nested-accordion';
import { nestedRadios } from './nested-radios';
import { nestedTabs } from './nested-tabs';
import { noWayOut } from './no-way-out';
import { numberFieldForCode } from './number-field-for-code';
import { placeholderAsLabel } from './placeholder-as-label';
import { preselectedConsent } from './preselected-consent';
import { rawException } from './raw-exception';
import { repeatedAccessKey } from './repeated-access-key';
import { resetButton } from './reset-button';
import { shortDropDown } from './short-drop-down';
import { splitField } from './split-field';
import { tabStopOnText } from './tab-stop-on-text';
import { tinyText } from './tiny-text';
import { tooManyRadios } from './too-many-radios';
import { truncatedText } from './truncated-text';
import { twinOptions } from './twin-options';
import { unclearableRadios } from './unclearable-radios';
import { ungroupedDigits } from './ungrouped-digits';
import { ungroupedMenu } from './ungrouped-menu';
import { unnamedGroup } from './unnamed-group';
import { untaggedJapanese } from './untagged-japanese';
import { vagueLink } from './vague-link';
import { yesNoConfirmation } from './yes-no-confirmation';

export const DETECTORS: readonly Detector[] = [
  addresslessLink,
  ambiguousDate,
  blankOption,
  boxAfterLabel,
  clippedText,
  coarseSlider,
  crowdedTabs,
  deadLabel,
  destructiveDefault,
  disabledTab,
  drawingWithText,
  halfWidthKatakana,
  identicalRowActions,
  imitationButton,
  leftAlignedNumbers,
  linkAsButton,
  loneRadio,
  misalignedHeader,
  mixedDateFormats,
  mixedKatakana,
  mixedNumberFormats,
  needlessScrolling,
  negativeCheckBox,
  nestedAccordion,
  nestedRadios,
  nestedTabs,
  noWayOut,
  numberFieldForCode,
  placeholderAsLabel,
  preselectedConsent,
  rawException,
  repeatedAccessKey,
  resetButton,
  shortDropDown,
  splitField,
  tabStopOnText,
  tinyText,
  tooManyRadios,
  truncatedText,
  twinOptions,
  unclearableRadios,
  ungroupedDigits,
  ungroupedMenu,
  unnamedGroup,
  untaggedJapanese,
  vagueLink,
  yesNoConfirmation,
];

/** Runs after all the others, since it alone can change what the page shows. */
export const FOCUS_DETECTOR = invisibleFocus;
