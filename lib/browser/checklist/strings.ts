import { CHECKLIST_WORDS } from '../../checklist/words';
import { lang } from '../page';

const en = {
  note: 'Note',
  why: 'Reason and examples',
  count: (count: number): string => (count === 1 ? '1 rule' : `${count} rules`),
  resumed: 'This is the checklist that you last worked on.',
  startAgain: 'Start a new one with the same rules',
  received: 'This checklist came from a link. You now have your own copy, and your changes don’t reach the sender.',
  elsewhere:
    'This browser has no marks for this checklist. To pass marks on, use “Copy link” in the browser that has them.',
  badLink:
    'The checklist in this link can’t be read. The link may have been cut short, or be from a newer version of the handbook. Your own checklists are unchanged.',
  unreadable:
    'A checklist saved in this browser can’t be read, and has been left as it is. It may be damaged, or from a newer version of the handbook.',
  unsaved:
    'This browser’s storage is blocked or full, so your marks last only while this page is open. Use “Copy link” to keep them.',
  unknownChoices: (names: string) => `This handbook doesn’t have everything that the checklist asks for: ${names}.`,
  linkCopied: 'Link copied, with the marks and notes as they are now.',
  markdownCopied: 'Task list copied.',
  added: (count: number) => `Added ${count} to your review.`,
  noneFailed: 'No rule is marked as failed.',
  notAdded: 'The review couldn’t be saved in this browser.',
  loadingExamples: 'Loading the examples…',
  delete: 'Delete',
  deleted: (name: string) => `Deleted “${name}”.`,
  undo: 'Undo',
  marked: (count: number) => `${count} marked`,
};

const ja: typeof en = {
  note: 'メモ',
  why: '理由と例',
  count: (count) => `${count} 件のルール`,
  resumed: '前回の続きを表示しています。',
  startAgain: '同じルールで新しく始める',
  received: 'リンクから受け取ったチェックリストです。手元のコピーなので、変更しても送り主には届きません。',
  elsewhere:
    'このブラウザーには、このチェックリストの記入内容がありません。記入内容を渡すには、記入したブラウザーで［リンクをコピー］を使います。',
  badLink:
    'リンクのチェックリストを読み取れません。リンクが途中で切れているか、新しい版のハンドブックで作られた可能性があります。手元のチェックリストは変わっていません。',
  unreadable:
    'このブラウザーに保存されたチェックリストを読み取れないため、そのまま残しています。壊れているか、新しい版のハンドブックで保存された可能性があります。',
  unsaved:
    'ブラウザーの保存領域が使えないか満杯のため、ページを閉じると記入内容は消えます。残すには［リンクをコピー］を使ってください。',
  unknownChoices: (names) => `チェックリストの指定のうち、次のものはこのハンドブックにありません：${names}`,
  linkCopied: '現在の結果とメモを含むリンクをコピーしました。',
  markdownCopied: 'タスクリストをコピーしました。',
  added: (count) => `${count} 件をレビューに追加しました。`,
  noneFailed: '不適合のルールはありません。',
  notAdded: 'このブラウザーにレビューを保存できませんでした。',
  loadingExamples: '例を読み込んでいます…',
  delete: '削除',
  deleted: (name) => `「${name}」を削除しました。`,
  undo: '元に戻す',
  marked: (count) => `${count} 件記入`,
};

export const t = { ...CHECKLIST_WORDS[lang], ...{ en, ja }[lang] };
