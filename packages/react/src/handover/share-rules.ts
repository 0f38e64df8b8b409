export const STAND_IN = 'data-prehead-file'

type Rule = CSSStyleRule & Partial<Pick<CSSImportRule, 'styleSheet'>>

/** Only one element may have the root's id, so the rules for that `id` are given the stand-in too. */
export function shareRules(rules: Iterable<CSSRule | CSSStyleSheet>, id: string): void {
  for (const rule of rules as Iterable<Rule>) {
    if (rule.selectorText?.includes(id)) {
      // A splash screen for an empty root must not come back over the file.
      rule.selectorText = rule.selectorText.replace(/#[\w-]+(?=(:empty)?)/g, (found, isEmpty) =>
        found === id ? `:is(${id}${isEmpty ? ':not([aria-hidden])' : ''},[${STAND_IN}])` : found,
      )
    }
    try {
      shareRules((rule.styleSheet ?? rule).cssRules ?? [], id)
    } catch {
      // A style sheet from another origin cannot be read.
    }
  }
}
