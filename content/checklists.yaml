# Ready-made checklists. Each holds every current rule of its `topics` and its `domain`, and the single `rules` listed.

form:
  title: { en: Form checklist, ja: フォームのチェックリスト }
  about:
    en: For a screen that people fill in and submit, from its labels and fields to what happens when an entry is wrong.
    ja: 入力して送信する画面について、ラベルや入力欄から、入力を誤ったときの動作までを確認します。
  topics: [form]
  rules: [
    UI-480, UI-481, UI-485, UI-487, UI-210, # labels
    UI-460, UI-463, UI-464, UI-465, UI-466, UI-472, UI-474, UI-475, UI-692, UI-640, UI-642, # fields
    UI-100, UI-105, UI-109, UI-111, UI-124, # choices
    UI-160, UI-502, # submitting
    UI-580, UI-583, UI-588, UI-589, UI-590, UI-800, # errors and time limits
    UI-400, UI-401, UI-402, # keyboard
    UI-340, UI-342, UI-387, UI-780, # contrast and size
  ]

dialog:
  title: { en: Dialog checklist, ja: ダイアログのチェックリスト }
  about:
    en: For a dialog or a confirmation, covering whether it is needed, what it says, its buttons and where focus goes.
    ja: ダイアログや確認メッセージについて、出す必要があるか、文言とボタンは適切か、フォーカスがどこへ移るかを確認します。
  topics: [dialog]
  rules: [
    UI-250, UI-252, UI-253, UI-254, UI-255, UI-256, # confirmations
    UI-160, UI-162, UI-163, UI-164, UI-607, # buttons
    UI-580, UI-581, UI-582, UI-588, # errors
    UI-400, UI-401, UI-402, UI-427, UI-760, # keyboard and screen readers
    UI-340, UI-386, UI-780, # contrast and size
  ]

table:
  title: { en: Data table checklist, ja: データテーブルのチェックリスト }
  about:
    en: For a table of records, covering its columns and figures, sorting, selection, and what shows when there is no data.
    ja: データを一覧する表について、列と数値の見せ方、並べ替え、行の選択、データがないときの表示を確認します。
  topics: [table]
  rules: [
    UI-378, UI-379, UI-380, UI-381, UI-690, UI-388, UI-645, # values
    UI-320, UI-321, UI-323, UI-324, UI-103, UI-772, # selection and row actions
    UI-575, UI-855, UI-805, # paging, filtering and updates
    UI-504, UI-505, UI-580, # no data and errors
    UI-400, UI-401, UI-405, UI-851, # keyboard
    UI-340, UI-341, UI-780, # contrast and size
  ]

clinical:
  title: { en: Clinical screen checklist, ja: 医療システムの画面のチェックリスト }
  about:
    en: For a screen where staff read or enter patient data, and where a misread value or a lost entry can harm someone.
    ja: 値の読み違いや入力の消失が患者の安全に関わる、診療情報の参照画面や入力画面を確認します。
  domain: clinical
  rules: [
    UI-380, UI-379, UI-690, UI-695, UI-388, UI-292, UI-505, UI-657, UI-687, # reading values
    UI-100, UI-101, UI-109, UI-124, UI-180, UI-320, # choices
    UI-461, UI-466, UI-475, UI-609, UI-864, UI-869, # entering values
    UI-220, UI-250, UI-253, UI-255, UI-492, # committing
    UI-494, UI-801, UI-997, # keeping work
    UI-580, UI-593, UI-606, UI-620, # errors and warnings
    UI-400, UI-401, UI-409, # keyboard
    UI-340, UI-341, # color
  ]
