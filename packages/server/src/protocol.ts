// The Prerender.io protocol, as both of its sides need it.

export const TOKEN_HEADER = 'x-prerender-token'
/** On the renderer's own requests, so that they are not sent back to it. */
export const LOOP_HEADER = 'x-prerender'
/** Prehead's addition: the status is the page's own, and not the service's. */
export const PAGE_HEADER = 'x-prehead-page'

/** Headers that describe one connection, one encoding or one visitor, and are never passed on. */
export const NOT_RELAYED: ReadonlySet<string> = new Set([
  'connection',
  'content-encoding',
  'content-length',
  'keep-alive',
  'set-cookie',
  'trailer',
  'transfer-encoding',
  'upgrade',
])
