import { identity } from '@prehead/core'
import { automaticUrl, NOINDEX, noUrl, pageFacts } from '../store/automatic.ts'
import { browserStore } from '../store/browser-store.ts'
import { FORCED_TIER, type Declaration, type DeclaredTag } from '../store/declaration.ts'
import { readElement } from '../store/document-head.ts'
import { FOREIGN } from '../store/page-state.ts'
import { showExtras } from '../store/after-change.ts'
import type { ClientConfig } from './config.ts'
import { yieldToForeignTags } from './foreign-tags.ts'
import { holdHead, releaseHead } from './hold-head.ts'
import {
  canHydrate,
  currentPath,
  fileIsForThisRoute,
  onNavigation,
  prerenderedContainer,
} from './landing.ts'
import { routers } from './routers.ts'
import { loadAfresh } from './stale-deploy.ts'
import { keepTitleFirst } from './title.ts'

function afterChange(tags: DeclaredTag[], declarations: Declaration[]): void {
  showExtras(tags)
  keepTitleFirst()
  // The browser renderer reads the status and sitemap hints from here.
  const capture = (window as { __PREHEAD_CAPTURE__?: object }).__PREHEAD_CAPTURE__
  if (capture) Object.assign(capture, pageFacts(declarations))
}

/** Runs before the app: decides what of the file still holds, and keeps the canonical current. */
export function startPage({ site, openGraph }: ClientConfig): void {
  const store = browserStore()
  const { state } = store
  store.site = site

  if (!canHydrate()) {
    for (const element of document.head.querySelectorAll(`[${FOREIGN}]`)) {
      if (identity(readElement(element))) element.remove()
    }
  }
  if (fileIsForThisRoute()) {
    if (!state.captured) holdHead(canHydrate())
  } else if (state.path || state.notFound) {
    if (state.path) prerenderedContainer()?.replaceChildren()
    delete state.data
    delete state.order
  }

  const landing = currentPath()
  let shown: string | undefined | null = null
  let withdraw: (() => void) | undefined
  const followUrl = (): void => {
    const path = currentPath()
    if (path === shown) return
    if (shown !== null) releaseHead()
    shown = path
    withdraw?.()
    const missing = state.notFound && path === landing
    withdraw = store.declare(
      path && !missing
        ? automaticUrl(path, openGraph)
        : { id: '', rank: 0, tags: missing ? [...noUrl(), NOINDEX] : noUrl() },
    )
  }
  followUrl()
  onNavigation(followUrl)
  store.declare({ id: '', rank: FORCED_TIER, tags: state.forced ?? [], afterChange })
  yieldToForeignTags()

  // The app may set these tags again by means we cannot see, so it gets index.html's head back.
  if (state.captured) {
    const { title } = document
    store.flush()
    if (fileIsForThisRoute()) document.title = title
  }

  addEventListener('vite:preloadError', () => {
    loadAfresh(routers.map((router) => router.destination?.()).find(Boolean))
  })
}
