/**
 * The handbook's rule for each of axe-core's. A rule of axe's that is missing here is not run, since a finding must
 * come with a reason and examples.
 */
export const AXE_RULES: Readonly<Record<string, readonly string[]>> = {
  'UI-157': ['nested-interactive'],
  'UI-196': ['link-in-text-block'],
  'UI-241': ['aria-dialog-name'],
  'UI-287': ['td-headers-attr', 'th-has-data-cells', 'scope-attr-valid'],
  'UI-340': ['color-contrast'],
  'UI-390': ['meta-viewport'],
  'UI-402': ['tabindex'],
  'UI-414': ['accesskeys'],
  'UI-472': ['autocomplete-valid'],
  'UI-480': ['label-title-only'],
  'UI-481': ['label', 'select-name'],
  'UI-685': ['html-has-lang', 'html-lang-valid', 'html-xml-lang-mismatch', 'valid-lang'],
  'UI-737': ['blink', 'marquee'],
  'UI-743': ['no-autoplay-audio'],
  'UI-746': ['video-caption'],
  'UI-760': ['button-name', 'link-name'],
  'UI-761': ['heading-order', 'empty-heading'],
  'UI-763': ['image-alt'],
  'UI-764': ['label-content-name-mismatch'],
  'UI-766': ['aria-hidden-focus'],
  'UI-768': ['landmark-one-main'],
  'UI-780': ['target-size'],
  'UI-800': ['meta-refresh'],
  'UI-851': ['scrollable-region-focusable'],
};
