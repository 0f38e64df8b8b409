import { escapeRegExp } from '@prehead/core'
import type { Site } from '@prehead/core'
import { targetHref } from '../redirects/apply-rules.ts'
import type { Rule } from '../redirects/parse-rule.ts'
import { pathOf } from '../redirects/rule-table.ts'
import { fill, namesIn, regExpOf, REST } from '../redirects/templates.ts'
import {
  hostTarget,
  letterFor,
  returnsToItself,
  translateRules,
  withoutColons,
} from './host-job.ts'
import type { HostPlan } from './host.ts'

const MAX_REDIRECTS = 2048
const MAX_STRING = 4096

export type Route = { source: string; destination?: unknown; has?: unknown; [key: string]: unknown }

/** Vercel tidies a URL's slash and .html before it looks at any rule. */
export const tidied = (template: string): string =>
  template.replace(/(?:\/index)?\.html$/, '') || '/'

export function sourceOf(site: Site, template: string, names: string[] | undefined): string {
  const href = targetHref(
    tidied(template),
    site.base,
    template.endsWith(REST) ? 'never' : site.trailingSlash,
  )
  const escaped = href.replace(/(?<!\{)[():*+]/g, '\\$&')
  return fill(escaped, (name) => `:${letterFor({ names }, name)}${name === '*' ? '(.+)' : ''}`)
}

function redirectOf(site: Site, rule: Rule): Route | undefined {
  const target = hostTarget(site, rule)
  const source = sourceOf(site, rule.from, rule.names)
  const destination = fill(
    withoutColons(target).replace(/[()]/g, (found) => (found === '(' ? '%28' : '%29')),
    (name) => `:${letterFor(rule, name)}`,
  )
  const isTooLong = Math.max(source.length, destination.length) > MAX_STRING
  if (isTooLong || /\}\w/.test(target + rule.from) || returnsToItself(rule)) return undefined
  const captures = rule.names?.slice(namesIn(rule.from).length) ?? []
  const has = rule.query?.map(([key, value]) => ({
    type: 'query',
    key,
    value:
      value === null
        ? `(?<${letterFor(rule, captures.shift() as string)}>.+)`
        : escapeRegExp(value),
  }))
  return { source, ...(has && { has }), destination, statusCode: rule.status }
}

const keyOf = ({ source, has }: Route): string => JSON.stringify([source, has])

/** The redirects that the user's list does not have yet. */
export function newRedirects(plan: HostPlan, own: Route[]): Route[] {
  const taken = new Set(own.map(keyOf))
  let room = MAX_REDIRECTS - own.length
  const rules = plan.rules.filter(
    (rule) => rule.query || tidied(rule.from) !== tidied(pathOf(rule.to)),
  )
  const hidesPage = ({ from, query }: Rule): boolean => {
    if (query || tidied(from) === from) return false
    const expression = regExpOf(tidied(from))
    return plan.pages.some((page) => expression.test(page))
  }
  return translateRules({ ...plan, rules }, 'Vercel', (rule) => {
    const route = hidesPage(rule) ? undefined : redirectOf(plan.site, rule)
    if (route && taken.has(keyOf(route))) return []
    return route && room-- > 0 ? [route] : undefined
  }).flat()
}
