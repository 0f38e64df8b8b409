import type { Attributes, HeadTag } from '@prehead/core'
import type { PageFacts } from '@prehead/react'
import type { SiteDefaults } from '../../fill/fill-head.ts'
import type { CaptureWindow } from './probe.ts'

export type Reported = PageFacts & { siteDefaults?: SiteDefaults | undefined }

export interface PageContent {
  /** The whole live head, without the scripts that were added at run time, except JSON-LD. */
  head: HeadTag[]
  htmlAttributes: Attributes
  bodyAttributes: Attributes
  /** The inner HTML of `container`, without executable scripts. */
  body: string
  /** A selector for the element that React renders into, such as `#root`. */
  container: string
  /** From the page's `prerender-header` tags. */
  headers: [name: string, value: string][]
  /** From `prerender-status-code`, or else from React Router's error response. */
  status?: number
  /** What `<HttpStatus>` and `<SitemapEntry>` say. */
  reported: Reported
}

export interface ReadOptions {
  /** The scripts of this HTML are the ones that stay in the head. */
  shell: string
  /** Read all of `<body>` rather than React's container. */
  wholeBody: boolean
}

/** Reads the page, and leaves it as it is. */
export function readPage({ shell, wholeBody }: ReadOptions): PageContent {
  const page = window as unknown as CaptureWindow
  const root = wholeBody ? document.body : page.__PREHEAD_CAPTURE__.container()

  const attributesOf = (element: Element): Attributes =>
    Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))
  const rulesOf = (sheet: CSSStyleSheet): string =>
    [...sheet.cssRules].map((rule) => rule.cssText).join('\n')

  // CSS-in-JS libraries insert rules that the element's text does not show. The text is better
  // where it is complete, since the browser drops what it does not understand.
  function cssOf({ sheet, textContent }: HTMLStyleElement): string {
    if (!sheet) return textContent
    const written = new CSSStyleSheet()
    written.replaceSync(textContent)
    const live = [...sheet.cssRules].filter((rule) => !(rule instanceof CSSImportRule))
    return live.length === written.cssRules.length ? textContent : rulesOf(sheet)
  }

  function selectorOf(element: Element): string {
    if (element.id) return `#${CSS.escape(element.id)}`
    const parent = element.parentElement
    if (element === document.body || !parent) return 'body'
    const alike = [...parent.children].filter(({ localName }) => localName === element.localName)
    return `${selectorOf(parent)} > ${element.localName}:nth-of-type(${alike.indexOf(element) + 1})`
  }

  const INSTRUCTIONS = /^prerender-(?:status-code|header)$/i
  const take = (name: string): string[] =>
    [...document.querySelectorAll('meta')]
      .filter((meta) => meta.name.toLowerCase() === name)
      .map((meta) => meta.content)

  const status = take('prerender-status-code').findLast((code) => /^\s*[2-5]\d\d\s*$/.test(code))
  const headers = take('prerender-header').flatMap((line): [string, string][] => {
    const [, name, value] = /^\s*([\w-]+)\s*:\s*(.*?)\s*$/.exec(line) ?? []
    return name && value ? [[name.toLowerCase(), value]] : []
  })

  const scriptKey = (script: Element): string => script.getAttribute('src') ?? script.textContent
  const shellScripts = new Set(
    [...new DOMParser().parseFromString(shell, 'text/html').head.querySelectorAll('script')].map(
      scriptKey,
    ),
  )
  // React puts its own title before that of index.html, and the first one counts.
  const title = document.head.querySelector('title')
  const head: HeadTag[] = []
  for (const element of document.head.children) {
    const tag = element.localName
    const attributes = attributesOf(element)
    if (tag === 'meta' || tag === 'base' || tag === 'link') {
      if (!attributes.href?.startsWith('blob:') && !INSTRUCTIONS.test(attributes.name ?? ''))
        head.push({ tag, attributes })
    } else if (element instanceof HTMLStyleElement) {
      const text = cssOf(element)
      if (text.trim()) head.push({ tag, attributes, text })
    } else if (tag === 'noscript') {
      // Its text is its HTML, which only a browser with scripts on serialises unescaped.
      const text = element.childElementCount ? element.innerHTML : element.textContent
      head.push({ tag, attributes, text })
    } else if (
      element === title ||
      element.matches('script[type="application/ld+json" i]') ||
      (tag === 'script' && shellScripts.has(scriptKey(element)))
    ) {
      head.push({ tag, attributes, text: element.textContent })
    }
  }
  for (const sheet of document.adoptedStyleSheets)
    head.push({ tag: 'style', attributes: {}, text: rulesOf(sheet) })

  function bodyHtml(): string {
    if (!root.querySelector('script, style, meta')) return root.innerHTML
    // In a document of its own, where a copied image or custom element does nothing.
    const copy = document.implementation.createHTMLDocument().importNode(root, true)
    for (const meta of copy.querySelectorAll('meta'))
      if (INSTRUCTIONS.test(meta.name)) meta.remove()
    // The text of these two elements is serialised as it is, so it could end them early.
    for (const script of copy.querySelectorAll('script')) {
      if (!/json/i.test(script.type)) script.remove()
      else script.textContent = script.textContent.replaceAll('<', '\\u003c')
    }
    const live = root.querySelectorAll('style')
    copy.querySelectorAll('style').forEach((style, index) => {
      style.textContent = cssOf(live[index] as HTMLStyleElement).replace(/<\/(?=style)/gi, '<\\/')
    })
    // A library that draws under an id would find the file's drawing while the app starts, and not its new one.
    for (const style of copy.querySelectorAll('svg[id] > style')) {
      const drawing = style.parentElement as Element
      const selector = new RegExp(`#${drawing.id.replace(/[^\w-]/g, '.')}(?![\\w-])`, 'g')
      if (!selector.test(style.textContent)) continue
      style.textContent = style.textContent.replace(selector, '$&-file')
      drawing.id += '-file'
    }
    return copy.innerHTML
  }

  return {
    head,
    htmlAttributes: attributesOf(document.documentElement),
    bodyAttributes: attributesOf(document.body),
    body: bodyHtml(),
    container: selectorOf(root),
    headers,
    ...(status && { status: Number(status) }),
    reported: { ...page.__PREHEAD_CAPTURE__.reported },
  }
}
