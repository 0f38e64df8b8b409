import { FRAME } from '../frames/frames.ts'

/** Chromium lays out what is within a screen and a half of the window, whatever it is told. */
const FAR_SCREENS = 2.5

/** What is fixed would go with its section, and a frame that is not laid out may load again. */
const mustStay = (element: Element): boolean =>
  element.matches(FRAME) ||
  ((element as HTMLElement).offsetParent === null && !!(element as HTMLElement).offsetWidth)

/** The outermost elements that are far below the window, each with the style that keeps its size. */
function farSections(parent: Element): [Element, Keyframe][] {
  return [...parent.children].flatMap((section) => {
    const { top, bottom } = section.getBoundingClientRect()
    const far = innerHeight * FAR_SCREENS
    if (bottom && bottom < far) return []
    if (top < far || [section, ...section.querySelectorAll('*')].some(mustStay))
      return farSections(section)
    const { width, height } = getComputedStyle(section)
    return [[section, { contentVisibility: 'auto', width, height }]]
  })
}

/** A file is styled anew when it moves, when its sheets come and when its pictures may load. This spares a long one what nobody has scrolled to. */
export const skipFarSections = (file: Element): Animation[] =>
  farSections(file).map(([section, style]) => section.animate([style, style], { fill: 'forwards' }))
