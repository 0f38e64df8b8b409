import { isBlocked, matchesAny } from './analytics.ts'
import type { OutgoingRequest, Result } from './exchange.ts'
import { graphQlEffect } from './graphql.ts'
import type { RequestsOption } from './option.ts'
import { isRpc } from './rpc.ts'

export interface Rules extends RequestsOption {
  /** It comes from code that is there to load data, which may read by any method. */
  byLoader?: boolean | undefined
}

/** A page that asks for more by itself is in a loop, and would flood its API. */
export const MOST_REQUESTS = 500

/** The paths at which a service's own specification says that a POST only reads. */
const READS_BY_POST = [
  // Supabase Storage.
  /\/storage\/v1\/object\/(?:list|list-v2|sign)\//,
  // Firestore.
  /\/databases\/[^/]+\/documents.*:(?:runQuery|runAggregationQuery|batchGet|listCollectionIds)$/,
  /\/google\.firestore\.v1\.Firestore\/Listen\/channel$/,
  // Algolia.
  /\/1\/indexes\/(?:\*\/(?:queries|objects|recommendations)|[^/]+\/(?:browse|(?:facets\/[^/]+\/)?query))$/,
  // Meilisearch, Typesense and Elasticsearch.
  /\/(?:indexes\/[^/]+\/(?:facet-)?search|multi[-_]search|_m?search)$/,
]

/** The paths at which it says that anything but a GET changes something. */
const WRITES = [
  // Supabase's tables and files, and its sign-up, which is how a visitor signs in anonymously.
  /\/(?:rest\/v1\/(?!rpc\/)|storage\/v1\/|auth\/v1\/signup$)/,
  // Firestore, and the sign-up of Firebase.
  /\/databases\/[^/]+\/documents|\/google\.firestore\.v1\.Firestore\/Write\/|\/accounts:signUp$/,
]

/** What a request does by the rules of its protocol. A GET of an unknown API only claims to read. */
export function effectOf({ url, method, body }: OutgoingRequest): 'reads' | 'writes' | undefined {
  const isAt = (paths: RegExp[]): boolean => paths.some((path) => path.test(url.pathname))
  if (method === 'GET' || method === 'HEAD')
    return isAt([...WRITES, /\/rest\/v1\//]) ? 'reads' : undefined
  if (method === 'POST' && isAt(READS_BY_POST)) return 'reads'
  if (isAt(WRITES)) return 'writes'
  return method === 'POST' && body ? graphQlEffect(body) : undefined
}

/** Why a request is not sent. A build must not count as a visit, or change anything. */
export function refusalOf(
  request: OutgoingRequest,
  { allow = [], block = [], byLoader }: Rules = {},
): Result['refusal'] {
  const { url, method } = request
  if (matchesAny(url, block)) return 'blocked'
  const rules = allow.filter((rule) => matchesAny(url, [rule]))
  if (!rules.length && isBlocked(url)) return 'blocked'
  // A database function may write, whatever code calls it. A rule that fits them all was meant for those that read.
  if (isRpc(request))
    return rules.every((rule) => matchesAny(new URL('-', url), [rule])) ? 'unknown' : undefined
  if (rules.length || method === 'GET' || method === 'HEAD') return undefined
  const effect = effectOf(request)
  return effect === 'reads' || (byLoader && !effect) ? undefined : (effect ?? 'unknown')
}

/** A URL for a message. Its query may hold a key, and differs from page to page. */
export const shownUrl = (url: URL): string => `${url.protocol}//${url.host}${url.pathname}`

export const shownRequest = ({ url, method }: OutgoingRequest): string =>
  `${method} ${shownUrl(url)}`

/** What a request's URL has in common with the same request for another row, or from another page. */
export function endpointOf(url: URL, page: string): string {
  const own = page.split(/[/?]/)
  const isValue = (segment: string, index: number, all: string[]): boolean =>
    (/\d/.test(segment) && !/^v\d$/.test(segment)) ||
    (index === all.length - 1 && own.lastIndexOf(segment.replace(/\.\w+$/, '')) > 0)
  const segments = url.pathname.split('/').map((...given) => (isValue(...given) ? '*' : given[0]))
  return url.origin + segments.join('/')
}
