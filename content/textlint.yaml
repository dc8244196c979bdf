# textlint's settings for the Japanese files. Text in 「」 or ［］ is a screen's or a source's, and is not checked.
rules:
  preset-ja-technical-writing:
    no-doubled-joshi: { allow: [も, や, か, でも, ても] }
    max-kanji-continuous-len: { max: 8 }
    no-mix-dearu-desumasu: { preferInHeader: '', preferInBody: ですます, preferInList: '', strict: false }
  prh:
    rulePaths: [./spelling.yaml]
