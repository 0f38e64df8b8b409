export { withRootBoundary } from './client/app-shell.ts'
export { FILLED, siteDefaultsOf } from './client/filled-head.ts'
export { currentPath, fileIsForThisUrl } from './client/landing.ts'
export { routers } from './client/routers.ts'
export { loadAfresh } from './client/stale-deploy.ts'
export { PROBE_ATTRIBUTE } from './components/native-tags.ts'
export { HttpStatus } from './components/page-facts.ts'
export type { SeoProps } from './components/seo-tags.ts'
export { Seo } from './components/seo.ts'
export { objectToTag } from './components/use-head.ts'
export { readOf, type Call } from './handover/early-reads.ts'
export { isJsonRead, spyOnXhr } from './handover/parts/xhr/spy-on-xhr.ts'
export { readData, type DataCache } from './page-data/cache.ts'
export {
  COOKIES,
  embeddedData,
  isLikeTheBuild,
  reviveData,
  STORED_KEYS,
} from './page-data/embedded.ts'
export { usePageData } from './page-data/use-page-data.ts'
export { newStore } from './server/new-store.ts'
export { promisedValues, serializeData, serializeValue } from './server/serialize-data.ts'
export { stateScript } from './server/state-script.ts'
export { ownedTagToHtml } from './server/tag-html.ts'
export { NOINDEX, automaticUrl, noUrl, pageFacts, type PageFacts } from './store/automatic.ts'
export { browserStore } from './store/browser-store.ts'
export { asLoader, captureChannel, type CaptureChannel } from './store/capture.ts'
export {
  AUTOMATIC_TIER,
  MOUNTED_TIER,
  OUTLET_TIER,
  TABLE_TIER,
  type Declaration,
  type DeclaredTag,
} from './store/declaration.ts'
export { toLayers, weakestFirst } from './store/layers.ts'
export {
  CAPTURED_STYLE,
  FOREIGN,
  HANDOVER_PARTS,
  HANDOVER_SCRIPT,
  HOLD,
  LATE_SHEET,
  ONLY_ON,
  OWNED,
  STATE_ID,
  USED_RULES,
  type PageState,
  type FirstReads,
  type Read,
} from './store/page-state.ts'
export { ROOTS, joinClasses, rootAttributes } from './store/root-attributes.ts'
export { ScopeContext, type HeadStore } from './store/scope.ts'
