import { attributesOf, type Attributes, type HeadTag } from '@prehead/core'
import type { FirstReads } from '@prehead/react'
import type { Markup } from '../html/markup.ts'
import type { Overlays, StyleOf } from './overlays.ts'
import { selectorOf, type Probe } from './probe.ts'
import { INSTRUCTIONS, readNodes } from './read-body.ts'
import { cssOf, rulesOf } from './read-css.ts'
import type { Reported } from './reported.ts'

export interface PageContent {
  /** The whole live head, without the scripts that were added at run time, except JSON-LD. */
  head: HeadTag[]
  htmlAttributes: Attributes
  bodyAttributes: Attributes
  /** What is in `container`. */
  nodes: Markup[]
  /** What the app has put outside it. */
  portals: Markup[]
  /** The numbers of the overlays among both. */
  overlays: number[]
  /** It has looked in the visitor's storage or cookies. */
  hasAskedStorage?: boolean
  /** A selector for the element that React renders into, such as `#root`. */
  container: string
  /** React does not render into it after all. */
  lacksReact?: boolean
  /** From the page's `prerender-header` tags. */
  headers: [name: string, value: string][]
  /** From `prerender-status-code`, or else from React Router's error response. */
  status?: number
  reported: Reported
  firstReads?: FirstReads
  /** What its loaders gave, as JSON. */
  data?: string | undefined
}

export interface ReadOptions {
  /** Read all of `<body>` rather than React's container. */
  wholeBody?: boolean | undefined
  styleOf?: StyleOf | undefined
}

function readHead(shell: Document): HeadTag[] {
  const scriptKey = (script: Element): string => script.getAttribute('src') ?? script.textContent
  const shellScripts = new Set([...shell.head.querySelectorAll('script')].map(scriptKey))
  // React puts its own title before that of index.html, and the first one counts.
  const title = document.head.querySelector('title')
  const head: HeadTag[] = []
  for (
    let element = document.head.firstElementChild;
    element;
    element = element.nextElementSibling
  ) {
    const tag = element.localName
    const attributes = attributesOf(element)
    if (tag === 'meta' || tag === 'base' || tag === 'link') {
      if (!INSTRUCTIONS.test(attributes.name ?? '')) head.push({ tag, attributes })
    } else if (element instanceof HTMLStyleElement) {
      const text = cssOf(element)
      if (text.trim()) head.push({ tag, attributes, text })
    } else if (tag === 'noscript') {
      head.push({ tag, attributes, text: element.innerHTML })
    } else if (
      element === title ||
      (tag === 'script' &&
        (/^application\/ld\+json$/i.test(attributes.type ?? '') ||
          shellScripts.has(scriptKey(element))))
    ) {
      head.push({ tag, attributes, text: element.textContent })
    }
  }
  for (const sheet of document.adoptedStyleSheets)
    head.push({ tag: 'style', attributes: {}, text: rulesOf(sheet) })
  return head
}

function readInstructions(): Pick<PageContent, 'status' | 'headers'> {
  const metas = [...document.querySelectorAll('meta')]
  const take = (name: string): string[] =>
    metas.filter((meta) => meta.name.toLowerCase() === name).map((meta) => meta.content)
  const status = take('prerender-status-code').findLast((code) => /^\s*[2-5]\d\d\s*$/.test(code))
  const headers = take('prerender-header').flatMap((line): [string, string][] => {
    const [, name, value] = /^\s*([\w-]+)\s*:\s*(.*?)\s*$/.exec(line) ?? []
    return name && value ? [[name.toLowerCase(), value]] : []
  })
  return { headers, ...(status && { status: Number(status) }) }
}

/** Reads the page, and leaves it as it is. */
export function readPage(
  probe: Probe,
  overlays: Overlays,
  { wholeBody, styleOf }: ReadOptions,
): Omit<PageContent, 'reported'> {
  const root = wholeBody ? document.body : probe.container()
  const portals = wholeBody ? [] : probe.portals()
  const numbers = overlays.find([root, ...portals], styleOf)
  return {
    head: readHead(probe.shell()),
    htmlAttributes: attributesOf(document.documentElement),
    bodyAttributes: attributesOf(document.body),
    nodes: readNodes([...root.childNodes], numbers),
    portals: readNodes(portals, numbers),
    overlays: [...new Set(numbers.values())],
    container: selectorOf(root),
    lacksReact: !probe.roots().length,
    ...readInstructions(),
  }
}
