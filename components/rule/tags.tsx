import type { Rule } from '../../lib/model/handbook';
import type { Lang } from '../../lib/model/language';
import { LEVEL_NAMES, STATUS_NAMES } from '../../lib/model/names';
import { STRINGS } from '../strings';

interface Props {
  rule: Rule;
  lang: Lang;
}

export function LevelTag({ rule: { level }, lang }: { rule: Pick<Rule, 'level'>; lang: Lang }) {
  return (
    <span className="tag" data-level={level}>
      {LEVEL_NAMES[level][lang]}
    </span>
  );
}

/** Whatever limits a rule: its platforms, its domain and its age. */
export function LimitTags({ rule, lang }: Props) {
  const t = STRINGS[lang];
  const limits = [
    ...rule.applies.map((platform) => t[platform]),
    rule.domain && t[rule.domain],
    rule.status !== 'current' && STATUS_NAMES[rule.status][lang],
  ];
  return limits.filter(Boolean).map((limit) => [
    ' ',
    <span key={String(limit)} className="tag">
      {limit}
    </span>,
  ]);
}
