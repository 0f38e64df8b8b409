import type { Node } from 'estree'
import { dottedName, replace, type Transform } from './edit.ts'

const STAND_INS: Record<string, string> = {
  title: 'NativeTitle',
  meta: 'NativeMeta',
  link: 'NativeLink',
}
const MAKES_ELEMENT = /^(?:\w+\.)?_*(?:jsxs?|jsxDEV|createElement)\d*$/
/** Inside these, the tags are read by Prehead already, or are not for the head. */
const LEFT_ALONE = /^(?:svg|head|noscript|Head|Helmet|HeadContent|HeadOutlet)$/
/** These libraries look at their children's types, which must stay strings. */
const OTHER_HEAD_LIBRARY = /from\s*["'][^"']*(?:helmet|unhead|react-head)/

function elementType(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const callee = dottedName(node.callee) ?? ''
  const [type] = node.arguments
  // document.createElement takes no props.
  if (!type || node.arguments.length < 2 || !MAKES_ELEMENT.test(callee) || /^doc/i.test(callee))
    return undefined
  return type.type === 'Literal' ? String(type.value) : dottedName(type)
}

/** Sends React 19's own `<title>`, `<meta>` and `<link>` through the store, so the last one wins. */
export function nativeTags(keepsRealHelmet: boolean): Transform {
  return {
    applies: (code) =>
      /(?:jsxs?|jsxDEV|createElement)\d*\(\s*["'](?:title|meta|link)["']/.test(code) &&
      !(keepsRealHelmet ? OTHER_HEAD_LIBRARY : /from\s*["'][^"']*(?:unhead|react-head)/).test(code),
    visit(node, ancestors, edit) {
      const [type] = node.type === 'CallExpression' ? node.arguments : []
      const standIn =
        type?.type === 'Literal' &&
        Object.hasOwn(STAND_INS, elementType(node) ?? '') &&
        STAND_INS[String(type.value)]
      if (!standIn || ancestors.some((ancestor) => LEFT_ALONE.test(elementType(ancestor) ?? '')))
        return
      replace(edit, type, edit.use('client', standIn))
    },
  }
}
