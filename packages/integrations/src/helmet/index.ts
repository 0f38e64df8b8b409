import { distFolder } from '@prehead/render'
import { runtime, type Integration } from '../integration.ts'

export const HELMET_PACKAGES: string[] = [
  'react-helmet-async',
  'react-helmet',
  '@dr.pogodin/react-helmet',
]
export const OUR_HELMET: string = `${distFolder}/helmet.js`

/**
 * A Helmet package, or one of its builds by file name, such as `react-helmet/es/Helmet`. Its other
 * files are left to the real package. esbuild reads this too, so it keeps to Go's syntax.
 */
export const HELMET_IMPORT: RegExp = new RegExp(
  `^(?:${HELMET_PACKAGES.join('|')})(?:/|/(?:lib|es|src)(?:/(?:index|Helmet)(?:\\.\\w+)*)?)?$`,
)

/** With `helmet: false` the real library stays, and the server reads what it collected. */
export const helmet: Integration = {
  specifiers: HELMET_PACKAGES,
  source(specifier, side, { keepsRealHelmet }) {
    if (side === 'client' || !keepsRealHelmet) return undefined
    return specifier === 'react-helmet'
      ? `
import { Helmet } from 'react-helmet'
import { collectStaticHelmet } from ${runtime('helmet-server')}
collectStaticHelmet(Helmet)
export { Helmet, Helmet as default }`
      : `
import { HelmetProvider as Provider } from '${specifier}'
import { collectingProvider } from ${runtime('helmet-server')}
export * from '${specifier}'
export const HelmetProvider = collectingProvider(Provider)`
  },
}
