import { identity, resolveLayers, signature, tagToHtml, type HeadTag } from '@prehead/core'
import { NOINDEX, noUrl, type PageFacts } from '@prehead/react/store/automatic'
import { CAPTURED_STYLE } from '@prehead/react/store/page-state'
import type { RenderedApp } from '../app/rendered-app.ts'
import type { Capture } from '../browser/index.ts'
import type { Job, PageSetup } from '../job.ts'

const LEFT_BY_OWNERS = /^data-(?:prehead(?:-.*)?|rh|react-helmet)$/

function cleaned({ tag, attributes, text }: HeadTag): HeadTag {
  const kept = Object.entries(attributes).filter(([name]) => !LEFT_BY_OWNERS.test(name))
  return { tag, attributes: Object.fromEntries(kept), text }
}

/** Puts a browser's view of a page in the form that a Node render has, so both make the same file. */
export function fromCapture(
  { template, site, fileRoutes }: PageSetup,
  job: Job,
  capture: Capture,
): RenderedApp {
  const known = new Set([...template.head, ...(job.forced ?? [])].map(cleaned).map(signature))
  const all = capture.head.map(cleaned)
  // A group such as og:image is replaced whole, so one changed member brings its fellows along.
  const changed = new Set(all.filter((tag) => !known.has(signature(tag))).map(identity))
  const added = all.filter((tag) =>
    identity(tag) ? changed.has(identity(tag)) : !known.has(signature(tag)),
  )

  const isAsset = ({ tag, attributes }: HeadTag): boolean =>
    tag === 'link' && /^(?:stylesheet|modulepreload)$/.test(attributes.rel ?? '')
  // Vite skips a stylesheet that is linked already, so the store must never remove these.
  const assets = added.filter(isAsset).map((tag) => {
    const href = tag.attributes.href?.replace(`${site.origin}/`, '/') ?? ''
    return tagToHtml({ ...tag, attributes: { ...tag.attributes, href } })
  })
  // Without their attributes, so that a CSS-in-JS library does not take them for its own.
  const styles = added
    .filter(({ tag, text }) => tag === 'style' && text)
    .map(({ text, attributes: { media } }) =>
      tagToHtml({
        tag: 'style',
        attributes: { ...(media && { media }), [CAPTURED_STYLE]: '' },
        text,
      }),
    )
  const roots = (['html', 'body'] as const).map((tag): HeadTag => {
    const own = template[`${tag}Attributes`]
    const different = Object.entries(capture[`${tag}Attributes`]).filter(
      ([name, value]) => own[name] !== value,
    )
    return { tag, attributes: Object.fromEntries(different) }
  })
  const tags = resolveLayers([
    [...added.filter((tag) => tag.tag !== 'style' && !isAsset(tag)), ...roots],
  ])

  const reported = (capture.reported ?? {}) as PageFacts
  const code = reported.status?.code ?? capture.status
  const redirectCode = code && code >= 300 && code < 400 ? code : 302
  return {
    sitemap: reported.sitemap,
    status: capture.location
      ? { code: redirectCode, location: capture.location }
      : code
        ? { ...reported.status, code }
        : undefined,
    body: capture.body,
    container: capture.container,
    layers: new Map([
      [0, tags],
      [1, job.notFound ? [...noUrl(), NOINDEX] : []],
    ]),
    foreignHead: '',
    foreignRoots: [],
    styles: [...assets, ...styles].join('\n'),
    order: [],
    data: undefined,
    modules: [],
    afresh: true,
    captured: true,
    match: capture.catchAll === undefined ? undefined : { found: !capture.catchAll },
    // File routes are known from Node, which also knows that `[...name]` needs a segment.
    routes: fileRoutes ? [] : capture.routes,
    warnings: capture.unsettled
      ? [`${job.path} was taken as it stood when its time ran out: ${capture.unsettled}.`]
      : [],
  }
}
