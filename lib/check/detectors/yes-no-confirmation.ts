import { confirmations, DESTRUCTIVE, YES } from '../page/confirmations';
import type { Detector } from '../page/detector';
import { wordsOf } from '../page/text';

const NO = /^(no|cancel|いいえ|キャンセル)$/i;

/** A question of fact, such as “Is this your address?”, does take Yes and No. */
const ASKS_TO_ACT =
  /are you sure|do you (really )?(want|wish)|would you like|\b(save|send|submit|cancel|leave|quit|exit|close|publish|restart|continue|proceed|sign out|log out)\b[^.?]*\?|(?<!てい|あり|でい)ますか|よろしいですか/i;

export const yesNoConfirmation: Detector = {
  rule: 'UI-254',
  find: () =>
    confirmations().flatMap(({ text, buttons }) => {
      const element = buttons.find((button) => YES.test(wordsOf(button)));
      const refusal = buttons.map(wordsOf).find((label) => NO.test(label));
      if (!element || !refusal || !(DESTRUCTIVE.test(text) || ASKS_TO_ACT.test(text))) return [];
      return {
        element,
        en: `The confirmation is answered with “${wordsOf(element)}” and “${refusal}”, which don’t name the action.`,
        ja: `確認への答えが「${wordsOf(element)}」と「${refusal}」で、何が起こるかがボタンからわかりません。`,
      };
    }),
};
