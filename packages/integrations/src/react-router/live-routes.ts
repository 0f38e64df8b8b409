import type { CaptureWindow, Fiber, RouterFacts } from '@prehead/render'

interface Route {
  path?: string | undefined
  index?: boolean | undefined
  children?: Route[] | undefined
}

interface Props extends Omit<Route, 'children'> {
  children?: unknown
  router?: { routes?: unknown }
  navigator?: { index?: number; createHref?(to: string): string }
  basename?: unknown
  match?: unknown
  value?: { location?: unknown } | null
  routeContext?: { matches?: { route: Route }[] }
}

/** It runs in the page and must stand alone, so its helpers are inside it. */
export function readReactRouter(): RouterFacts | undefined {
  const page = window as unknown as CaptureWindow
  const tables = [...page.__PREHEAD_CAPTURE__.tables] as Route[][]
  const patterns = new Set<string>()
  const facts: Omit<RouterFacts, 'routes'> = {}
  let basename: string | undefined
  let navigator: Props['navigator']
  let matched: string | undefined
  let deepest: { route: Route }[] = []

  const join = (...parts: string[]): string =>
    `/${parts.join('/').split('/').filter(Boolean).join('/')}`
  const below = (pattern: string): string => pattern.replace(/\*$/, '')
  const patternOf = ({ path = '' }: Route, base: string, parent: string): string =>
    join(path.startsWith('/') ? base : below(parent), path)

  function collect(routes: Route[], base: string, parent = base): void {
    for (const route of routes) {
      const pattern = patternOf(route, base, parent)
      if (route.index || route.path !== undefined) patterns.add(pattern)
      collect(route.children ?? [], base, pattern)
    }
  }

  function fromElements(children: unknown): Route[] {
    return [children].flat(Infinity).flatMap((child): Route[] => {
      const { type, props } = (child ?? {}) as { type?: unknown; props?: Props }
      if (!props || typeof type === 'string') return []
      if (typeof type === 'symbol') return fromElements(props.children)
      const path = typeof props.path === 'string' ? props.path : undefined
      const isRoute = path !== undefined || props.index === true || 'element' in props
      const nested = isRoute || 'Component' in props || Object.keys(props).join() === 'children'
      return nested ? [{ path, index: props.index, children: fromElements(props.children) }] : []
    })
  }

  /** A match that is not a child of the one before it starts a route table of its own. */
  function follow(matches: { route: Route }[]): string {
    let base = '/'
    let pattern = '/'
    matches.forEach(({ route }, index) => {
      if (!matches[index - 1]?.route.children?.includes(route)) {
        base = below(pattern)
        collect(tables.find((table) => table.includes(route)) ?? [route], base)
      }
      pattern = patternOf(route, base, pattern)
    })
    if (matches === deepest) matched = pattern
    return below(pattern)
  }

  const top = page.__PREHEAD_CAPTURE__.tree<Props>()
  const stack: [Fiber<Props>, string][] = top ? [[top, '/']] : []
  for (let next; (next = stack.pop());) {
    const [fiber, base] = next
    const props = typeof fiber.type === 'function' ? fiber.memoizedProps : null
    if (props?.navigator?.createHref) {
      navigator = props.navigator
      basename = typeof props.basename === 'string' ? props.basename : '/'
    }
    const matches = props?.match ? props.routeContext?.matches : undefined
    if (matches && matches.length >= deepest.length) deepest = matches
    if (Array.isArray(props?.router?.routes)) collect(props.router.routes, '/')
    // <Routes> renders its match, or nothing: never the <Route> elements that it is given.
    // With a `location` of its own, a provider of that comes between.
    const rendered = fiber.child?.memoizedProps?.value?.location ? fiber.child.child : fiber.child
    if (props && !matches && (!fiber.child || rendered?.memoizedProps?.routeContext)) {
      const table = fromElements(props.children)
      const rendersAsGiven = table.every(({ path }) => path === undefined) && !fiber.child
      if (!rendersAsGiven) collect(table, base)
    }

    const state = props?.routeContext && fiber.stateNode?.state
    if (state?.error) {
      const { status, message } = state.error as { status?: unknown; message?: unknown }
      if (typeof status === 'number') facts.status = status
      else facts.error = String(message ?? state.error)
    }
    if (fiber.sibling) stack.push([fiber.sibling, base])
    if (fiber.child) stack.push([fiber.child, matches ? follow(matches) : base])
  }

  if (basename === undefined) return undefined
  // Neither kind of router has anything to do with the URL's path.
  if (navigator?.createHref?.('/a').includes('#')) return { ...facts, routes: [], isHashed: true }
  if (navigator?.index !== undefined) return { ...facts, routes: [] }
  if (!deepest.length && tables[0]) collect(tables[0], '/')
  // An app whose only route is `*` does its routing some other way.
  if ([...patterns].some((pattern) => pattern !== '/*')) {
    const last = deepest.findLast(({ route }) => route.index || route.path)?.route
    facts.catchAll = !deepest.length || /^\/?\*$/.test(last?.path ?? '')
  }
  const fromRoot = (pattern: string): string => join(basename, pattern)
  return { ...facts, routes: [...patterns].map(fromRoot), pattern: matched && fromRoot(matched) }
}
