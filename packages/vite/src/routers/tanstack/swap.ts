import { runtime, type Swap } from '../../swaps/swap.ts'

export const tanstackSwap: Swap = {
  specifiers: ['@tanstack/react-router'],
  source(specifier, side) {
    if (side === 'client') return undefined
    const names = 'createRouter, createMemoryHistory, lazyRouteComponent, RouterProvider, useRouter'
    const library = names
      .split(', ')
      .map((name) => `${name}: router.${name}`)
      .join(', ')
    return `
import * as router from '${specifier}'
import { tanstackOnServer } from ${runtime('tanstack-server')}
export * from '${specifier}'
export const { RouterProvider, Navigate, lazyRouteComponent, createBrowserHistory, createHashHistory } = tanstackOnServer({ ${library} })`
  },
}
