import { formatComment } from '../../export/comment-format';
import type { CommentParts } from '../../export/comment-format';
import { create, find, lang } from '../page';

const t = {
  en: {
    comment: 'Comment copied.',
    link: 'Link copied.',
    loopback: ' The link works only on this computer.',
    failed: 'The browser refused to copy. The text is selected below, for you to copy.',
    text: 'Text to copy',
  },
  ja: {
    comment: 'コメントをコピーしました。',
    link: 'リンクをコピーしました。',
    loopback: 'リンクはこのコンピューターでしか開けません。',
    failed: 'ブラウザーがコピーを許可しませんでした。下の選択された文字をコピーしてください。',
    text: 'コピーする文字',
  },
}[lang];

const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Plain http has no clipboard API, but still has the older command. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    let wasAsked = false;
    const supply = (event: ClipboardEvent) => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
      wasAsked = true;
    };
    document.addEventListener('copy', supply);
    const isDone = document.execCommand('copy');
    document.removeEventListener('copy', supply);
    return isDone && wasAsked;
  }
}

export class CopyActions extends HTMLElement {
  #timer = 0;

  connectedCallback(): void {
    for (const button of this.querySelectorAll('button')) button.onclick = () => this.#copyFor(button);
  }

  async #copyFor({ dataset: { comment } }: HTMLElement): Promise<void> {
    const link = new URL(this.dataset.link ?? '', location.href);
    const text = comment ? formatComment(JSON.parse(comment) as CommentParts, link.href) : link.href;
    const status = find(this, '[role=status]');
    clearTimeout(this.#timer);
    status.textContent = '';
    this.querySelector('textarea')?.remove();

    if (await copy(text)) {
      const isLoopback = LOOPBACK.test(link.hostname);
      status.textContent = (comment ? t.comment : t.link) + (isLoopback ? t.loopback : '');
      if (!isLoopback) this.#timer = window.setTimeout(() => (status.textContent = ''), 8000);
      return;
    }
    status.textContent = t.failed;
    const field = create('textarea', {
      value: text,
      readOnly: true,
      rows: comment ? 6 : 1,
      ariaLabel: t.text,
      className: 'field w-full py-1',
    });
    this.append(field);
    field.focus();
    field.select();
  }
}
