import { layoutOf } from '../layout/page-layout.ts'
import { override, type PageWindow } from '../page-window.ts'
import { cascadeOf, variableOf, type Cascade } from './cascade.ts'
import { inlineStyleOf, styleDeclaration } from './inline-style.ts'
import { sheetOf, TextStyleSheet } from './style-sheet.ts'

const INITIAL: [RegExp, string][] = [
  [/^(?:opacity|(?:fill|stroke)-opacity|flex-shrink)$/, '1'],
  [/^visibility$/, 'visible'],
  [/^overflow/, 'visible'],
  [/^display$/, 'block'],
  [/^position$/, 'static'],
  [/^direction$/, 'ltr'],
  [/^box-sizing$/, 'border-box'],
  [/^font-size$/, '16px'],
  [/^line-height$/, 'normal'],
  [/^color$/, 'rgb(0, 0, 0)'],
  [/^background-color$/, 'rgba(0, 0, 0, 0)'],
  [/^(?:margin|padding|border.*-(?:width|radius))/, '0px'],
  [/^(?:width|height|top|right|bottom|left|z-index|pointer-events)$/, 'auto'],
  [/^(?:filter|clip-path|perspective|float|box-shadow|max-(?:width|height))$/, 'none'],
]

/** Nothing moves here, so no library should wait for a transition or take a transform apart. */
function stillValue(property: string): string | undefined {
  if (/^(?:animation|transition)-(?:duration|delay)$/.test(property)) return '0s'
  const moves =
    /^(?:animation(?:-name)?|transition(?:-property)?|transform|translate|rotate|scale)$/
  return moves.test(property) ? 'none' : undefined
}

function computedValue(cascade: Cascade, element: Element, property: string): string | undefined {
  if (property.startsWith('--')) return variableOf(cascade, element, property)
  const isSide = property === 'width' || property === 'height'
  const size = isSide ? layoutOf(element)?.sizeOf(element)?.[property] : undefined
  if (size) return `${size}px`
  const own = stillValue(property) ?? cascade(element, property)
  return own && !own.includes('var(') ? own : INITIAL.find(([name]) => name.test(property))?.[1]
}

/** Once for the element classes. */
export function keepCssAsWritten({ HTMLElement, SVGElement, HTMLStyleElement }: PageWindow): void {
  const style: ThisType<Element> = {
    get style(): unknown {
      return inlineStyleOf(this as Element)
    },
    set style(text: unknown) {
      inlineStyleOf(this as Element).cssText = typeof text === 'string' ? text : ''
    },
  }
  override(HTMLElement.prototype, style)
  override(SVGElement.prototype, style)
  override(HTMLStyleElement.prototype, {
    get sheet() {
      const element = this as unknown as Element
      return element.isConnected ? sheetOf(element) : null
    },
  })
}

/** Gives the window its CSS interfaces. The result reads the page's style sheets as they are then. */
export function installStyles(
  window: PageWindow,
  linkedCss: (href: string) => string | undefined,
): () => Cascade {
  const { document } = window
  const media = new Map<string, boolean>()
  const matchesMedia = (query: string): boolean => {
    if (!media.has(query)) media.set(query, window.matchMedia(query).matches)
    return media.get(query) as boolean
  }
  const read = (selector: string): Cascade =>
    cascadeOf(
      [...document.querySelectorAll<HTMLLinkElement>(selector)].map((element) =>
        element.localName === 'style' ? sheetOf(element).text : (linkedCss(element.href) ?? ''),
      ),
      matchesMedia,
    )
  // Rules from CSS-in-JS change too often to be parsed again for each question.
  let linked: Cascade | undefined
  override(document, {
    adoptedStyleSheets: [],
    get styleSheets() {
      return [...document.querySelectorAll('style')].map(sheetOf)
    },
  })
  override(window, {
    CSSStyleSheet: TextStyleSheet,
    CSSImportRule: class {},
    getComputedStyle: (element: Element) =>
      styleDeclaration({
        names: () => [],
        get: (name) => computedValue((linked ??= read('link[rel=stylesheet]')), element, name),
        set() {},
        text: '',
      }),
  })
  return () => read('style, link[rel=stylesheet]')
}
