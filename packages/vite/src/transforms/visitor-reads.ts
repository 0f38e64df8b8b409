import { dottedName, type Placed, type Transform } from './edit.ts'

const VISITOR_VALUE =
  /^(?:window\.|globalThis\.)?(?:(?:local|session)Storage(?:\.\w+)?|matchMedia|inner(?:Width|Height)|scrollY|navigator\.(?:languages?|userAgent|onLine|platform)|document\.(?:cookie|documentElement))$|^Math\.random$/

function differsByVisitor(node: Placed): boolean {
  if (node.type === 'MemberExpression') return VISITOR_VALUE.test(dottedName(node) ?? '')
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  // With no locale given, these use the visitor's.
  return (
    !node.arguments.length &&
    /^toLocale(?:Date|Time)?String$/.test(dottedName(node.callee.property) ?? '')
  )
}

/**
 * A guarded read of storage or the screen gives one answer in Node and another in a browser.
 * Hydration would then fail, or silently keep a wrong class, so a page whose render reaches such
 * a function mounts afresh instead. Effects and handlers never run here, and so never count.
 */
export function visitorReads(): Transform {
  const marked = new WeakSet<Placed>()
  return {
    applies: (code) =>
      /Storage\b|matchMedia|\binner(?:Width|Height)|scrollY|navigator\.|document\.(?:cookie|documentElement)|Math\.random|toLocale\w*String\(\)/.test(
        code,
      ),
    visit(node, ancestors, edit) {
      if (!differsByVisitor(node)) return
      const owner = ancestors.findLast(({ type }) => /Function/.test(type))
      if (!owner || !('body' in owner) || marked.has(owner)) return
      marked.add(owner)
      const body = owner.body as Placed
      const call = `${edit.use('app', 'dependsOnVisitor')}()`
      if (body.type === 'BlockStatement') {
        edit.output.appendLeft(body.start + 1, `${call};`)
      } else {
        edit.output.appendLeft(body.start, `(${call}, `)
        edit.output.appendLeft(body.end, ')')
      }
    },
  }
}
