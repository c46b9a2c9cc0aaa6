// The words by which an unticked part of finished work shows that nobody is waiting for it.

/** A part that says why it is still open was left so on purpose. */
export const LEFT_OPEN =
  /\b(?:deferred|skip(?:ped)?|postponed|blocked|optional|opcional|placeholder|if needed|n\/a|not (?:needed|required|applicable)|won'?t (?:do|fix)|moved to|follow-?up)\b|[(（](?:future\b|可选|任意|선택)/i;
/** The same, on a line below it. */
export const WHY_LEFT = /(?:^\W*|\()(?:deferred|skipped|ignored|postponed|blocked)\b/i;
/** An agent ticks its task and leaves what a person must do by hand: `Manual test: …`, `… (user action)`. */
export const BY_HAND =
  /^\W*manual(?:ly)?\b\W*(?:[:(]|(?:\w+ )?(?:test|verif|check|confirm|QA))|\((?:manual|user action)\b/i;
/** Work about the work, which is what people knowingly close a task without. */
export const AFTERCARE =
  /\b(?:test(?:s|es?|ing|ed)?|e2e|verif\w*|validat\w*|check(?:s|point)?|ensure|confirm|review|document\w*|docs|readme|pruebas?|deploy\w*)\b|部署|测试|验证|文档|检查|テスト|確認|検証|ドキュメント|테스트|확인|검증|문서/i;
