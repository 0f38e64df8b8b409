import type { PageState } from '../store/page-state.ts'

/** Undoes one attribute that a file gave `<html>` or `<body>`. For `class`, the value is what it added. */
export function restoreAttribute(element: Element, name: string, original: string | null): void {
  const value =
    name === 'class'
      ? [...element.classList].filter((one) => !original?.split(' ').includes(one)).join(' ') ||
        null
      : original
  if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, value)
}

/** Gives `<html>` and `<body>` the attributes of index.html back. */
export function restoreRoots(state: PageState): void {
  for (const [root, attributes] of Object.entries(state.original ?? {})) {
    for (const [name, value] of Object.entries(attributes))
      if (name !== 'class' || value)
        restoreAttribute(document.querySelector(root) as Element, name, value)
  }
  delete state.original
}
