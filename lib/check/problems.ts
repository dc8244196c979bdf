// Why a page could not be checked, and what to do about it.
import type { Lang } from '../model/language';

export class PageProblem extends Error {
  constructor(readonly words: Record<Lang, string>) {
    super(words.en);
  }
}

const problem = (en: string, ja: string) => new PageProblem({ en, ja });

export const PROBLEMS = {
  noFile: () =>
    problem(
      'There is no such file. Correct the path, or start an address with http:// or https://.',
      'ファイルが見つかりません。パスを確認してください。アドレスの場合は http:// か https:// から書いてください。',
    ),
  folder: () =>
    problem(
      'This is a folder. Name the HTML files in it.',
      'これはフォルダーです。中の HTML ファイルを指定してください。',
    ),
  unreachable: (reason: string) =>
    problem(
      `The page could not be opened (${reason}). Check the address, and that its server is running.`,
      `ページを開けませんでした（${reason}）。アドレスと、サーバーが動いていることを確認してください。`,
    ),
  status: (status: number) =>
    problem(
      `The server answered with status ${status}. Check the address; behind a sign-in, call checkPage() from a test.`,
      `サーバーがステータス ${status} を返しました。アドレスを確認してください。サインインが必要なページは、テストから checkPage() を呼び出してください。`,
    ),
  notHtml: (type: string) =>
    problem(
      `This is not an HTML page (${type}). Name a page.`,
      `HTML のページではありません（${type}）。ページを指定してください。`,
    ),
  leaves: (url: string) =>
    problem(
      `The page sends the browser on to ${url}, which was not named. Check that address instead.`,
      `ページが、指定されていない ${url} へ移動しようとします。移動先のアドレスを指定してください。`,
    ),
  blank: () =>
    problem(
      'The page shows nothing. If scripts draw it, serve it over http://, or give it longer with --settle.',
      'ページに何も表示されていません。スクリプトで描画するページは、http:// で配信するか、--settle で待ち時間を延ばしてください。',
    ),
  unsettled: (seconds: number) =>
    problem(
      `The page did not settle within ${seconds} s: it is still loading or changing. Raise --timeout, or give --settle 0 to check it as soon as it has loaded.`,
      `${seconds} 秒待っても、ページの読み込みや変化が終わりませんでした。--timeout を延ばすか、--settle 0 で読み込み直後の状態をチェックしてください。`,
    ),
  slow: (seconds: number) =>
    problem(
      `The check did not finish within ${seconds} s. The page is very large or has stopped responding; raise --timeout.`,
      `${seconds} 秒以内にチェックが終わりませんでした。ページが非常に大きいか、応答していません。--timeout を延ばしてください。`,
    ),
  broke: (reason: string) => problem(`The check stopped: ${reason}`, `チェックが途中で止まりました: ${reason}`),
};
