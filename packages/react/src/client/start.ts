import { automaticUrl, NOINDEX, noUrl } from '../store/automatic.ts'
import { browserStore } from '../store/browser-store.ts'
import { captureChannel } from '../store/capture.ts'
import { OVERRIDE_TIER, type Declaration, type DeclaredTag } from '../store/declaration.ts'
import { HOLD } from '../store/page-state.ts'
import type { ClientConfig } from './config.ts'
import { makeRootSeemEmpty } from './empty-root.ts'
import { yieldToForeignTags } from './foreign-tags.ts'
import { loadFullStyles } from './full-styles.ts'
import { holdHead, releaseHead } from './hold-head.ts'
import {
  canHydrate,
  currentPath,
  fileIsForThisRoute,
  findHandover,
  onNavigation,
  prerenderedContainer,
} from './landing.ts'
import { removeForeignTags, untilSettled } from './leftovers.ts'
import { restoreRoots } from './restore-roots.ts'
import { routers } from './routers.ts'
import { loadAfresh } from './stale-deploy.ts'
import { keepTitleFirst } from './title.ts'

export { keepFilledHead } from './filled-head.ts'

function afterChange(tags: DeclaredTag[], declarations: Declaration[]): void {
  // A component that declares their attributes looks after them.
  if (!tags.some(({ tag }) => tag === 'html' || tag === 'body')) restoreRoots(browserStore().state)
  keepTitleFirst()
  const channel = captureChannel()
  if (channel) channel.head = [tags, declarations]
}

/** Runs before the app: decides what of the file still holds, and keeps the canonical current. */
export function startPage({ site, openGraph }: ClientConfig): void {
  const store = browserStore()
  const { state } = store
  store.site = captureChannel()?.site ?? site

  void loadFullStyles()
  const handover = findHandover()
  if (!handover) document.querySelector(`[${HOLD}]`)?.remove()

  const templateTitle = state.covered?.find(({ tag }) => tag === 'title')
  const container = prerenderedContainer()
  if (!canHydrate()) removeForeignTags()
  if (fileIsForThisRoute()) {
    handover?.begin()
    if (!state.captured) holdHead()
  } else if (state.path || state.notFound) {
    if (state.path) container?.replaceChildren()
    delete state.data
    delete state.order
  }

  if (container?.firstChild) makeRootSeemEmpty(container)

  const landing = currentPath()
  let shown: string | undefined | null = null
  let withdraw: (() => void) | undefined
  let withdrawFileHead: (() => void) | undefined
  const followUrl = (): void => {
    const path = currentPath()
    if (path === shown) return
    if (shown !== null) releaseHead()
    withdrawFileHead?.()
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
  store.declare({ id: '', rank: OVERRIDE_TIER, tags: state.overrides ?? [], afterChange })
  yieldToForeignTags()

  const title = templateTitle && (templateTitle.text ?? '')
  if (handover?.lendHead) {
    withdrawFileHead = handover.lendHead(store, title, untilSettled)
  } else if (state.captured) {
    // The app is about to make its head again, from index.html's.
    store.flush()
    if (title !== undefined) document.title = title
  }

  addEventListener('vite:preloadError', () => {
    loadAfresh(routers.map((router) => router.destination?.()).find(Boolean))
  })
}
