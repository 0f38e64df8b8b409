import { messageOf } from '@prehead/core'
import globals from 'globals'

const isInBrowsers = (name: string): boolean =>
  Object.hasOwn(globals.browser, name) || Object.hasOwn(globals.builtin, name)

/** The browser global whose absence caused an error, if that is what happened. */
export function missingBrowserGlobal(error: unknown): string | undefined {
  const message = messageOf(error)
  const name =
    /^(\w+) is not defined/.exec(message)?.[1] ??
    // Newer Node versions define storage that cannot be used.
    /^(\w+Storage)\.\w+ is not a function/.exec(message)?.[1]
  return name && isInBrowsers(name) ? name : undefined
}
