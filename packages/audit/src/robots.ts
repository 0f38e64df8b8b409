/** Allows everything until the robots.txt parser of `@prehead/sitemap` is there to use. */
export function readRobots(_dirs: readonly string[]): (href: string) => boolean {
  return () => true
}
