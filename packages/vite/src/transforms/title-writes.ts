import type { Project } from '../project.ts'
import { dottedName, type Transform } from './edit.ts'

/** A title set by hand works in a browser and is silently missing from the files, so it gets a word. */
export function titleWrites({ options, notes }: Project): Transform {
  const usesBrowser = Object.values(options.routes ?? {}).some(({ render }) => render === 'browser')
  return {
    applies: (code) => !usesBrowser && code.includes('document.title'),
    visit(node) {
      if (
        node.type !== 'AssignmentExpression' ||
        !dottedName(node.left)?.endsWith('document.title')
      )
        return
      notes.add(
        "The app sets document.title, which does not reach the files: effects do not run in Node. Use <PageTitle> or useHead, or set routes: { '/*': { render: 'browser' } }.",
      )
    },
  }
}
