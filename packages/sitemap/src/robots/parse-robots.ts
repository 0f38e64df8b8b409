interface Rule {
  allow: boolean
  /** The pattern, cut at each `*`. */
  pieces: string[]
  anchored: boolean
  length: number
}

export interface Robots {
  /** Each `Sitemap:` line's URL, as written. */
  sitemaps: string[]
  /** The agents that have a group, in lower case. */
  agents: string[]
  /** Whether the last group has no rule, so that a group written after it would join it. */
  endsOpen: boolean
  /** `href` is a URL, or a path from the origin's root with its query. */
  isAllowed(href: string, agent?: string): boolean
}

/** RFC 9309 compares octets, with unreserved characters decoded and all others in one spelling. */
function comparable(text: string): string {
  return text.replace(/%[\da-f]{2}|[^!#-;=?-[\]_a-z~]/giu, (found) => {
    if (found.length < 3)
      return Buffer.from(found).toString('hex').toUpperCase().replace(/../g, '%$&')
    const character = String.fromCharCode(parseInt(found.slice(1), 16))
    return /[\w.~-]/.test(character) ? character : found.toUpperCase()
  })
}

const withoutOperators = (text: string): string =>
  text.replaceAll('*', '%2A').replaceAll('$', '%24')

function parseRule(allow: boolean, value: string): Rule {
  const pattern = comparable(value)
  const anchored = pattern.endsWith('$')
  const pieces = (anchored ? pattern.slice(0, -1) : pattern).split('*').map(withoutOperators)
  return { allow, pieces, anchored, length: pattern.length }
}

// No regular expression: one made from a pattern with many stars can take for ever.
function matches({ pieces, anchored }: Rule, path: string): boolean {
  let position = 0
  for (const [index, piece] of pieces.entries()) {
    const mustEnd = anchored && index === pieces.length - 1
    const start = !index ? 0 : mustEnd ? path.length - piece.length : path.indexOf(piece, position)
    if (start < position || !path.startsWith(piece, start)) return false
    position = start + piece.length
  }
  return !anchored || position === path.length
}

/** `Googlebot/2.1` is `googlebot`. */
const productToken = (agent: string): string =>
  /^\*(?=\s|$)|^[^/*]*/.exec(agent.toLowerCase())?.[0].trim() ?? ''

/** Reads robots.txt by RFC 9309. */
export function parseRobots(text: string): Robots {
  const groups = new Map<string, Rule[]>()
  const sitemaps: string[] = []
  let current = new Set<Rule[]>()
  let endsOpen = false

  for (const line of text.split(/[\r\n]/)) {
    const [, name = '', rest = ''] = /^\s*([a-z][a-z -]*):([^#]*)/i.exec(line) ?? []
    const key = name.toLowerCase().replace(/[ -]/g, '')
    const value = rest.trim()
    if (key === 'sitemap' && value) sitemaps.push(value)
    if (key === 'useragent') {
      if (!endsOpen) current = new Set()
      endsOpen = true
      const rules = groups.get(productToken(value)) ?? []
      groups.set(productToken(value), rules)
      current.add(rules)
    } else if (key === 'allow' || key === 'disallow') {
      endsOpen = false
      const rule = parseRule(key === 'allow', value)
      if (value) for (const rules of current) rules.push(rule)
    }
  }
  for (const rules of groups.values()) {
    rules.sort((a, b) => b.length - a.length || Number(b.allow) - Number(a.allow))
  }

  return {
    sitemaps,
    agents: [...groups.keys()],
    endsOpen,
    isAllowed(href, agent = '*') {
      const rules = groups.get(productToken(agent)) ?? groups.get('*')
      if (!rules?.length) return true
      const local = href.replace(/^https?:\/\/[^/?#]*\/?/i, '/').replace(/#.*/s, '')
      const path = withoutOperators(comparable(local))
      return path === '/robots.txt' || (rules.find((rule) => matches(rule, path))?.allow ?? true)
    },
  }
}
