import type { CSSProperties } from 'react';
import { SECTION_HEADINGS } from '../../lib/model/handbook';
import type { Example, Rule } from '../../lib/model/handbook';
import { inLanguage } from '../../lib/model/language';
import type { Lang } from '../../lib/model/language';
import { exampleTitle } from '../../lib/model/names';
import { examplePath } from '../../lib/site/addresses';
import { href } from '../../lib/site/site-data';
import { Icon } from '../icon';
import { Prose } from '../prose';
import { STRINGS } from '../strings';
import { SourceCode } from './source-code';

const TONES = {
  bad: { band: 'border-bad border-dashed bg-bad-tint', name: 'text-bad' },
  acceptable: { band: 'border-caution border-dotted bg-caution-tint', name: 'text-caution' },
  good: { band: 'border-good bg-good-tint', name: 'text-good' },
};

/** For an example that hasn't been measured. */
const USUAL_HEIGHT = 200;

interface Props {
  rule: Rule;
  lang: Lang;
  /** On a page of many rules: the first pair alone, without anchors or source. */
  isBrief?: boolean;
}

function Figure({ rule, lang, example, isBrief }: Props & { example: Example }) {
  const t = STRINGS[lang];
  const written = inLanguage(rule.text, lang).lang;
  const { kind, name, html } = example;
  const title = exampleTitle(rule.id, example, lang);
  const Name = isBrief ? 'span' : 'h2';
  return (
    <live-example
      id={isBrief ? undefined : name}
      role="group"
      aria-label={title}
      className="row-span-3 mb-4 grid min-w-0 break-inside-avoid grid-rows-subgrid gap-0 overflow-clip border-line bg-surface max-xs:-mx-4 max-xs:border-b xs:rounded-lg xs:border"
    >
      <div className={`border-t-3 px-4 pt-1.5 pb-2 ${TONES[kind].band}`}>
        <div className="flex items-center justify-between">
          <Name className={`flex items-center gap-1.5 font-bold ${TONES[kind].name}`}>
            <Icon name={kind} className="stroke-2" />
            {SECTION_HEADINGS[kind][lang]}
          </Name>
          {html !== null && (
            <button
              type="button"
              aria-label={`${t.reset}: ${title}`}
              className="-mr-2 min-h-7 rounded px-2 text-sm text-muted underline decoration-edge/60 underline-offset-3 hover:text-ink print:hidden no-script:hidden"
            >
              {t.reset}
            </button>
          )}
        </div>
        <Prose
          prose={example.caption}
          lang={lang}
          written={written}
          className="text-sm/[1.5] [&:lang(ja)]:leading-[1.65]"
        />
      </div>
      {html !== null && (
        <iframe
          src={href(examplePath(written, rule.id, name))}
          title={title}
          loading={isBrief || name.includes('-') ? 'lazy' : undefined}
          style={{ '--height': `${example.height ?? USUAL_HEIGHT}px` } as CSSProperties}
          className="h-(--height) min-h-full w-full bg-desk"
        />
      )}
      {html !== null && !isBrief && (
        <details className="border-t border-line print:hidden">
          <summary className="px-4 py-1 text-sm text-muted -outline-offset-2 hover:text-ink">{t.showSource}</summary>
          <SourceCode html={html} />
        </details>
      )}
    </live-example>
  );
}

/** Each bad example beside its good one, and then the acceptable ones. */
export function Examples(props: Props) {
  const { examples } = inLanguage(props.rule.text, props.lang);
  const turn = ({ kind, name }: Example) => (kind === 'acceptable' ? 100 : 0) + Number(name.split('-')[1] ?? 1);
  const shown = examples.toSorted((a, b) => turn(a) - turn(b)).slice(0, props.isBrief ? 2 : undefined);
  if (!shown.length) return null;
  return (
    <div className="grid grid-cols-1 gap-x-4 min-[50rem]:grid-cols-2">
      {shown.map((example) => (
        <Figure key={example.name} {...props} example={example} />
      ))}
    </div>
  );
}
