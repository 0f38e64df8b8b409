import { distFolder } from '@prehead/prerender'
import { runtime, type Swap } from './swap.ts'

export const HELMET_PACKAGES: string[] = [
  'react-helmet-async',
  'react-helmet',
  '@dr.pogodin/react-helmet',
]
export const OUR_HELMET: string = `${distFolder}/helmet.js`

/** With `helmet: false` the real library stays, and the server reads what it collected. */
export const realHelmetSwap: Swap = {
  specifiers: HELMET_PACKAGES,
  source(specifier, side, { options }) {
    if (side === 'client' || options.helmet !== false) return undefined
    return specifier === 'react-helmet'
      ? `
import { Helmet } from 'react-helmet'
import { collectStaticHelmet } from ${runtime('real-helmet')}
collectStaticHelmet(Helmet)
export { Helmet, Helmet as default }`
      : `
import { HelmetProvider as Provider } from '${specifier}'
import { collectingProvider } from ${runtime('real-helmet')}
export * from '${specifier}'
export const HelmetProvider = collectingProvider(Provider)`
  },
}
