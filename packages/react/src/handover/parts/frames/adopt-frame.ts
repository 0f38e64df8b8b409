import { reactData, type Fiber } from '@prehead/core'
import { blank, type Frame } from './frames.ts'

/** React's ways to change the children of an element. */
export const CHILD_METHODS = ['appendChild', 'insertBefore', 'removeChild'] as const

/**
 * Makes `file`, which has loaded, the element that React updates and gives to refs, instead of `own`,
 * which React has made and not yet inserted. `own` is left blank, to hold the frame's place.
 */
export function adoptFrame(file: Frame, own: Frame): void {
  for (const name of [...file.getAttributeNames(), ...own.getAttributeNames()]) {
    const value = own.getAttribute(name)
    if (value === null) file.removeAttribute(name)
    else if (value !== file.getAttribute(name)) file.setAttribute(name, value)
  }
  // React listens for `load` on each element. It does on the file's already if it tried to hydrate it.
  if (!reactData(file, 'Events')) {
    file.addEventListener('load', () =>
      own.dispatchEvent(Object.defineProperty(new Event('load'), 'target', { value: file })),
    )
  }
  Object.assign(file, own)
  const fiber = reactData<Fiber>(own, 'Fiber')
  for (const one of [fiber, fiber?.alternate]) if (one) one.stateNode = file as never
  // An <object> loads again when its fallback content changes.
  for (const name of CHILD_METHODS) file[name] = own[name].bind(own) as never

  blank(own)
  own.removeAttribute('id')
  // The app may find `own` by a selector, and keep it.
  for (const name of ['src', 'contentWindow', 'contentDocument']) {
    Object.defineProperty(own, name, {
      get: () => Reflect.get(file, name),
      set(value) {
        Reflect.set(file, name, value)
      },
    })
  }
}
