import {
  escapeRegExp,
  limits,
  normalizePath,
  parseUserPath,
  PreheadError,
  shown,
  stripBase,
} from '@prehead/core'
import type { Site } from '@prehead/core'
import type { Redirect } from '../options.ts'
import type { Matcher } from './apply-rules.ts'
import { expressionOf, fill, namesIn, regExpOf, templatesOf } from './templates.ts'

// Each one doubles the number of rules.
const MAX_OPTIONAL_SEGMENTS = 6

export interface Rule extends Matcher {
  given: Redirect
  /** The template of the path. */
  from: string
  status: number
  /** A target written as a full URL may be served by something else, so it need not be ours. */
  mustExist: boolean
}

/** Whether the rule applies whatever the query and the hash are. */
export const isUnconditional = (rule: Rule): boolean => !rule.query && !rule.hash

const refusal = ({ from, to }: Redirect, problem: string, remedy: string): PreheadError =>
  new PreheadError('invalid-redirect', `${shown(from)} → ${shown(to)} ${problem}`, remedy)

/** What is left when the site's own origin and base are taken off a URL. */
function localPart(site: Site, url: URL): string | undefined {
  const path = url.origin === site.origin ? stripBase(site, url.pathname) : undefined
  return path && path + url.search + url.hash
}

/** Encodes all that a header, a script or a host's configuration could take for syntax. */
const inert = (text: string): string => text.replace(/[^!-~]|["$<>\\^`{|}]/gu, encodeURIComponent)

function parseTarget(site: Site, given: Redirect, known: string[]): string {
  let to = given.to.trim()
  let origin = ''
  if (!/^\/(?![/\\])/.test(to)) {
    const url = /^(?:https?:)?\/\//i.test(to) && URL.parse(to, site.origin)
    if (!url)
      throw refusal(given, 'has a target that is no path or URL', 'Start it with / or https://.')
    const local = localPart(site, url)
    origin = local ? '' : url.origin
    to = local ?? url.pathname + url.search + url.hash
  }
  const [, path = '', rest = ''] = /^([^?#]*)(.*)/s.exec(to) ?? []
  let text = inert(
    (origin ? path : parseUserPath(site, path, `the redirect from ${given.from}`)) + rest,
  )

  const names = known.filter((name) => name !== '*').sort((a, b) => b.length - a.length)
  if (names.length)
    text = text.replace(new RegExp(`:(${names.map(escapeRegExp).join('|')})(?!\\w)`, 'g'), '{$1}')
  if (known.includes('*')) text = text.replace(/:splat\b|\*/g, '{*}')
  const unknown = /[/=](:[a-z]\w*|\*)/i.exec(text)?.[1]
  if (unknown)
    throw refusal(given, `uses ${unknown}, which from does not have`, 'Use the same names in both.')
  return origin + text
}

function hashMatchers(hash: string): { hash?: RegExp; names: string[] }[] {
  if (!hash) return [{ names: [] }]
  const route = /^!?(\/.*)/.exec(hash)?.[1]
  if (!route) {
    return [{ hash: new RegExp(`^#${escapeRegExp(normalizePath(hash).slice(1))}$`), names: [] }]
  }
  return templatesOf(route).map((template) => ({
    hash: new RegExp(`^#!?${expressionOf(template)}/?$`),
    names: namesIn(template),
  }))
}

/** One rule for each choice of the redirect's optional parts. */
export function parseRule(site: Site, given: Redirect): Rule[] {
  let from = given.from.trim()
  if (
    /\p{Cc}|\p{Cs}/u.test(from + given.to.trim()) ||
    Math.max(from.length, given.to.length) > limits.urlLength
  ) {
    throw refusal(
      given,
      `has a control character or over ${limits.urlLength} characters`,
      'Give plain URLs.',
    )
  }
  if (/^https?:\/\//i.test(from) && URL.canParse(from)) from = localPart(site, new URL(from)) ?? ''
  if (!from.startsWith('/')) {
    throw refusal(given, 'does not start on this site', "Give from as a path, such as '/old'.")
  }
  // A question mark at the end of a segment makes it optional, and any other starts the query.
  const [, path = '', search, hash = ''] =
    /^(.*?)(?:\?(?![/#?]|$)([^#]*))?(?:#(.*))?$/.exec(from) ?? []
  parseUserPath(site, path.replaceAll('?', ''), 'redirects')
  if (
    /\*./.test(path) ||
    /\?[^/]/.test(hash) ||
    (path + hash).split('?').length > MAX_OPTIONAL_SEGMENTS + 1
  ) {
    throw refusal(
      given,
      `has a * before its end, a query inside its hash, or over ${MAX_OPTIONAL_SEGMENTS} optional segments`,
      'Use :name for one segment and a final * for the rest. A query inside a hash is passed on.',
    )
  }

  const parameters = [...new URLSearchParams(search)]
  const isCapture = (value: string): boolean => /^:[\w-]+$/.test(value)
  const inQuery = parameters
    .filter(([, value]) => isCapture(value))
    .map(([, value]) => value.slice(1))
  const query: Rule['query'] = parameters.map(([name, value]) => [
    name,
    isCapture(value) ? null : value,
  ])
  const variants = templatesOf(path).flatMap((template) =>
    hashMatchers(hash).map((matcher) => ({
      from: template,
      path: regExpOf(template),
      ...(query.length > 0 && { query }),
      ...matcher,
      names: [...namesIn(template), ...inQuery, ...matcher.names],
    })),
  )
  if (variants.some(({ names }) => new Set(names).size < names.length)) {
    throw refusal(given, 'has the same placeholder twice in from', 'Give each its own name.')
  }
  const target = parseTarget(
    site,
    given,
    variants.flatMap(({ names }) => names),
  )

  return variants.map((variant) => {
    let to = fill(target, (name) => (variant.names.includes(name) ? `{${name}}` : ''))
    // A segment that this variant lacks leaves no empty segment behind.
    if (to !== target)
      to = to.replace(/(?<!:)\/(?=\/)/g, '').replace(/^(\/[^?#]+)\/(?=$|[?#])/, '$1')
    return {
      ...variant,
      given,
      to,
      status: given.status ?? 301,
      mustExist: /^\s*\/(?!\/)/.test(given.to),
    }
  })
}
