const FADES = /@keyframes[^{]*\{[^{]*\{[^}]*opacity/
const ENDLESS = /\banimation[\w-]*:[^;]*\binfinite\b/

/** The selectors of the innermost rules that start an endless animation. */
function endlessSelectors(css: string): string[] {
  return css
    .split('}')
    .filter((rule) => ENDLESS.test(rule))
    .map((rule) => rule.split('{').at(-2)?.split(';').at(-1)?.trim() ?? '')
    .filter((selector) => selector && !/^@|[<&]|\/\*/.test(selector))
}

/**
 * With scripts off, ends CSS entrances at once: a crawler takes its picture early, and headless Chromium
 * may never paint a page whose first frame is wholly transparent. Endless animations keep
 * their delays, which may take slides in turn. It is empty for an app that fades nothing.
 */
export function noScriptStyles(sheets: string[]): string {
  if (!sheets.some((css) => FADES.test(css))) return ''
  const endless = [...new Set(sheets.flatMap(endlessSelectors))].sort()
  const selector = endless.length ? `:not(:is(${endless.join()}))` : '*'
  return `<noscript><style>${selector}{animation-delay:-99s!important}</style></noscript>`
}
