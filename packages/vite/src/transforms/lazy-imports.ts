import { relative } from 'node:path'
import type { Node } from 'estree'
import { dottedName, replace, textOf, type Transform } from './edit.ts'

/** The name that both builds know a module by. It holds nothing of this machine. */
export function moduleKey(root: string, id: string): string {
  return relative(root, id.replace('\0', '')).replaceAll('\\', '/')
}

function constantText(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value
  return node?.type === 'TemplateLiteral' && !node.expressions.length
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined
}

/** Notes each `import()` as it runs, so that a page's file can link the CSS and chunks it uses. */
export function lazyImports(root: string): Transform {
  return {
    applies: (code) => /\bimport\s*\(/.test(code),
    async visit(node, _ancestors, edit) {
      const specifier = node.type === 'ImportExpression' && constantText(node.source)
      const id = specifier && (await edit.resolve(specifier))
      if (!id) return
      edit.output.prependRight(
        node.start,
        `${edit.use('app', 'noteImport')}(${JSON.stringify(moduleKey(root, id))}, () => `,
      )
      edit.output.prependLeft(node.end, ')')
    },
  }
}

/** Vite leaves `new URL('./logo.png', import.meta.url)` alone on the server, which gives a file: URL. */
export const assetUrls: Transform = {
  applies: (code) => code.includes('import.meta.url'),
  async visit(node, _ancestors, edit) {
    if (node.type !== 'NewExpression' || dottedName(node.callee) !== 'URL') return
    const [first, second] = node.arguments
    const path = constantText(first)
    if (!first || !second || textOf(edit, second) !== 'import.meta.url') return
    const specifier = path && (/^[./]/.test(path) ? path : `./${path}`)
    if (
      !specifier ||
      !/\.(?!(?:[cm]?[jt]sx?|db|sqlite3?)$)\w+$/.test(specifier) ||
      !(await edit.resolve(specifier))
    )
      return
    const name = `__preheadAsset${node.start}`
    edit.output.append(`\nimport ${name} from ${JSON.stringify(`${specifier}?url`)}`)
    replace(edit, node, `${edit.use('app', 'assetReference')}(${name})`)
  },
}
