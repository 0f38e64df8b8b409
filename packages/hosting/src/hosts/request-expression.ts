import { escapeRegExp } from '@prehead/core'
import type { Site } from '@prehead/core'
import type { Rule } from '../redirects/parse-rule.ts'
import { expressionOf } from '../redirects/templates.ts'
import { withBase } from './host-job.ts'

// Regular expressions for nginx and Apache, over a request's path and query.

export const MAX_CAPTURES = 9

// The request is still encoded, so no capture can put a line break in a header.
// A capture never starts with a slash or a backslash, with which a target could name another host.
const SEGMENT = String.raw`([^/?\x5c][^/?]*)`
const REST = String.raw`([^/?\x5c][^?]*?)`
const VALUE = String.raw`([^/&\x5c][^&]*)`

const anyHexCase = (expression: string): string =>
  expression.replace(/%[\dA-F]{2}/g, (escape) => (/[A-F]/.test(escape) ? `(?i:${escape})` : escape))

function pathExpression(site: Site, template: string): string {
  const bare = withBase(site, template).replace(/\/$/, '')
  return `^${anyHexCase(expressionOf(bare, SEGMENT, REST))}/?`
}

/** A query's text in each way that browsers spell it. */
function queryExpression(text: string): string {
  return text.replace(/[^\w~-]/gu, (character) => {
    if (character === ' ') return '(?:[+]|%20)'
    const escaped = anyHexCase(
      Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
    )
    return /[!$'()*,./:;?@[\]]/.test(character)
      ? `(?:${escapeRegExp(character)}|${escaped})`
      : escaped
  })
}

export const routeExpression = (site: Site, template: string): string =>
  `${pathExpression(site, template)}(?:[?]|$)`

export function ruleExpression(site: Site, rule: Rule): string {
  if (!rule.query) return routeExpression(site, rule.from)
  const conditions = rule.query.map(([name, value]) => {
    const wanted = value === null ? `=${VALUE}` : value ? `=${queryExpression(value)}` : '=?'
    return `(?=(?:.*&)?${queryExpression(name)}${wanted}(?:&|$))`
  })
  return `${pathExpression(site, rule.from)}[?]${conditions.join('')}`
}
