const STRINGS = {
  en: {
    showAgain: 'Show again',
    dismiss: 'Dismiss',
    goesTo: (name: string) => `Goes to “${name}”`,
    chose: (name: string) => `Chose “${name}”`,
  },
  ja: {
    showAgain: 'もう一度表示',
    dismiss: '閉じる',
    goesTo: (name: string) => `「${name}」へ移動します`,
    chose: (name: string) => `「${name}」を選びました`,
  },
};

export const lang = document.documentElement.lang === 'ja' ? 'ja' : 'en';
export const strings = STRINGS[lang];
