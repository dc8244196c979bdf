# The documents that rules cite. `name` is what a citation calls the source; it defaults to `title`.

wcag:
  kind: present-day
  title: { en: Web Content Accessibility Guidelines (WCAG) 2.2, ja: Web Content Accessibility Guidelines (WCAG) 2.2 }
  name: { en: WCAG 2.2, ja: WCAG 2.2 }
  publisher: { en: W3C, ja: W3C（日本語訳はウェブアクセシビリティ基盤委員会） }
  url: https://www.w3.org/TR/WCAG22/
  about:
    en: Success criteria at levels A, AA and AAA. No current rule here is meant to contradict them.
    ja: レベル A、AA、AAA の達成基準です。現行のルールは、これと矛盾しないように書かれています。

apg:
  kind: present-day
  title: { en: ARIA Authoring Practices Guide, ja: ARIA Authoring Practices Guide }
  name: { en: ARIA Authoring Practices, ja: ARIA Authoring Practices }
  publisher: { en: W3C, ja: W3C }
  url: https://www.w3.org/WAI/ARIA/apg/
  about:
    en: The keys and roles expected of each kind of widget on the web.
    ja: Web の部品ごとに、期待されるキー操作とロールをまとめています。

govuk:
  kind: present-day
  title: { en: GOV.UK Design System, ja: GOV.UK Design System }
  publisher: { en: Government Digital Service, ja: 英国 Government Digital Service }
  url: https://design-system.service.gov.uk/
  about:
    en: Components and patterns for public services, mostly forms.
    ja: 行政サービス向けの部品とパターンで、フォームが中心です。

nhs:
  kind: present-day
  title: { en: NHS digital service manual, ja: NHS digital service manual }
  name: { en: NHS service manual, ja: NHS service manual }
  publisher: { en: NHS England, ja: NHS England }
  url: https://service-manual.nhs.uk/
  about:
    en: A design system and content guide for health services.
    ja: 医療サービス向けのデザインシステムと文章のガイドです。

uswds:
  kind: present-day
  title: { en: U.S. Web Design System, ja: U.S. Web Design System }
  publisher: { en: U.S. General Services Administration, ja: 米国一般調達局 }
  url: https://designsystem.digital.gov/
  about:
    en: Components for federal websites, each with usability guidance.
    ja: 連邦政府のサイト向けの部品集で、部品ごとに使い方の指針があります。

winapps:
  kind: present-day
  title: { en: Windows app design and development, ja: Windows アプリの設計と開発 }
  name: { en: Windows app guidance, ja: Windows アプリの指針 }
  publisher: { en: Microsoft, ja: Microsoft }
  url: https://learn.microsoft.com/en-us/windows/apps/
  about:
    en: Microsoft’s guidance for today’s Windows.
    ja: 現在の Windows に向けた Microsoft の指針です。

kde:
  kind: present-day
  title: { en: KDE Human Interface Guidelines, ja: KDE Human Interface Guidelines }
  name: { en: KDE HIG, ja: KDE HIG }
  publisher: { en: KDE, ja: KDE }
  url: https://develop.kde.org/hig/
  about:
    en: Guidelines for applications on the KDE desktop.
    ja: KDE デスクトップのアプリケーション向けの指針です。

gnome:
  kind: present-day
  title: { en: GNOME Human Interface Guidelines, ja: GNOME Human Interface Guidelines }
  name: { en: GNOME HIG, ja: GNOME HIG }
  publisher: { en: The GNOME Project, ja: GNOME プロジェクト }
  year: 2021
  url: https://github.com/GNOME/gnome-devel-docs/tree/master/hig/C
  about:
    en: Guidelines for the GNOME desktop, cited in their 2021 edition.
    ja: GNOME デスクトップ向けの指針で、2021 年の版を引用しています。

freee:
  kind: present-day
  title: { en: freee Accessibility Guidelines, ja: freee アクセシビリティー・ガイドライン }
  publisher: { en: freee K.K., ja: フリー株式会社 }
  url: https://a11y-guidelines.freee.co.jp/
  about:
    en: A Japanese company’s accessibility guidelines and checks, in both languages.
    ja: アクセシビリティの指針とチェック項目を、日本語と英語で公開しています。

ameba:
  kind: present-day
  title: { en: Ameba Accessibility Guidelines, ja: Ameba Accessibility Guidelines }
  publisher: { en: CyberAgent, ja: サイバーエージェント }
  url: https://a11y-guidelines.ameba.design/
  about:
    en: WCAG applied to one company’s products, in Japanese.
    ja: WCAG を自社の製品に合わせて具体化した指針です。

emr:
  kind: earlier
  title: { en: GUI guideline for electronic medical records, ja: 電子カルテの GUI ガイドライン }
  name: { en: Medical record GUI guideline, ja: 電子カルテ GUI ガイドライン }
  publisher: { en: "Yuji Yamanobe, National Center for Child Health and Development", ja: 山野辺裕二（国立成育医療センター） }
  year: c. 2006
  about:
    en: Thirty-one rules at levels A, B and C; 禁忌 marks a level A rule that forbids something. Only an excerpt was available, so the title here is a description.
    ja: 推奨レベル A、A（禁忌）、B、C の 31 項目です。抜粋しか参照できなかったため、題名は内容を表す仮のものです。

winux:
  kind: earlier
  title: { en: Windows User Experience Interaction Guidelines, ja: Windows ユーザー エクスペリエンス ガイドライン }
  name: { en: Windows UX Guidelines, ja: Windows UX ガイドライン }
  publisher: { en: Microsoft, ja: Microsoft }
  year: 2009
  url: https://learn.microsoft.com/en-us/windows/win32/uxguide/guidelines
  about:
    en: The largest source, written for Windows Vista and 7.
    ja: Windows Vista と 7 に向けて書かれた、最も大きな出典です。

rpms:
  kind: earlier
  title:
    en: "Resource and Patient Management System: GUI Programming Standards and Conventions 1.0"
    ja: "Resource and Patient Management System: GUI Programming Standards and Conventions 1.0"
  name: { en: RPMS GUI standards, ja: RPMS GUI 標準 }
  publisher: { en: Indian Health Service, ja: 米国 Indian Health Service }
  year: 2010
  about:
    en: Makes Microsoft’s rules mandatory for one health system. It is one voice with the Windows UX Guidelines, not independent support.
    ja: Microsoft の規則を医療システムの必須要件にしたものです。Windows UX ガイドラインと同じ内容なので、独立した裏付けにはなりません。

win95:
  kind: earlier
  title: { en: The Windows Interface Guidelines for Software Design, ja: The Windows Interface Guidelines for Software Design }
  name: { en: Windows 95 guidelines, ja: Windows 95 ガイドライン }
  publisher: { en: Microsoft, ja: Microsoft }
  year: 1995
  about:
    en: Read in excerpts that lack the chapter on dialogs and the later controls.
    ja: 抜粋を参照しました。ダイアログの章と、コントロールの章の後半は含まれません。

win31:
  kind: earlier
  title: { en: "The Windows Interface: An Application Design Guide", ja: "The Windows Interface: An Application Design Guide" }
  name: { en: Windows 3.1 design guide, ja: Windows 3.1 デザインガイド }
  publisher: { en: Microsoft, ja: Microsoft }
  year: 1992
  about:
    en: The oldest source, where many of today’s conventions already appear.
    ja: 最も古い出典で、今の慣習の多くがすでに見られます。

cdc:
  kind: earlier
  title: { en: "User interface standards: Controls", ja: "User interface standards: Controls" }
  name: { en: CDC controls standard, ja: CDC コントロール標準 }
  publisher: { en: Centers for Disease Control and Prevention, ja: 米国疾病予防管理センター }
  year: c. 2000
  about:
    en: One agency’s house standard, divided into standards and guidelines.
    ja: 組織内の標準で、必須の標準と推奨の指針に分かれています。

denr:
  kind: earlier
  title: { en: "GUI Look and Feel Standard: Structure", ja: "GUI Look and Feel Standard: Structure" }
  name: { en: DENR GUI standard, ja: DENR GUI 標準 }
  publisher: { en: DENR ITS, ja: DENR ITS }
  about:
    en: An undated house standard for windows, tabs, menus and toolbars, partly taken from the Windows 95 guidelines.
    ja: ウィンドウ、タブ、メニュー、ツールバーの組織内標準です。発行年は不明で、一部は Windows 95 ガイドラインに基づきます。

switch-tool:
  kind: manual
  title: { en: SwitchingEvaluationTool manual, ja: SwitchingEvaluationTool マニュアル }
  about:
    en: The manual of a tool that measures how well a person can time an assistive switch.
    ja: 支援機器のスイッチを押すタイミングを測るツールの説明書です。

pivot-tool:
  kind: manual
  title: { en: Health data pivot tool manual, ja: 医療データ集計ツールのマニュアル }
  about:
    en: The appendix to the manual of a pivot tool for fixed-length health data. The title here is a description.
    ja: 固定長の医療データをピボット集計するツールの説明書の補足です。題名は内容を表す仮のものです。
