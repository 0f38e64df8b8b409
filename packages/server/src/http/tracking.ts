const IGNORED =
  /^(?:utm_\w+|gclid|gbraid|wbraid|dclid|fbclid|msclkid|igshid|_escaped_fragment_)(?:=|$)/

/** A query string without the parameters that would make every click a page of its own. */
export function withoutTracking(search: string): string {
  const kept = search
    .slice(1)
    .split('&')
    .filter((pair) => !IGNORED.test(pair))
    .join('&')
  return kept && `?${kept}`
}
