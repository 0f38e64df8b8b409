/** The elements that show another document. */
export const FRAME = 'iframe,embed,object'

export type Frame = HTMLIFrameElement & Partial<Pick<HTMLObjectElement, 'data'>>

export const framesIn = (root: Element): Frame[] => [...root.querySelectorAll<Frame>(FRAME)]

export const urlOf = (frame: Frame): string => frame.data ?? frame.src

/** Keeps a frame that is not in the document yet from loading anything. */
export function blank(frame: Frame): void {
  for (const name of ['src', 'srcdoc', 'data']) frame.removeAttribute(name)
}
