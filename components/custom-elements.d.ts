import type { HTMLAttributes } from 'react';

type ElementProps = HTMLAttributes<HTMLElement>;

// Defined in lib/browser/elements.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'copy-actions': ElementProps;
      'language-switch': ElementProps;
      'live-example': ElementProps;
      'reader-settings': ElementProps;
      'rule-filter': ElementProps;
      'search-box': ElementProps;
    }
  }
}
