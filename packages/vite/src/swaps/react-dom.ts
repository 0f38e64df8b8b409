import { START_MODULE } from './start-module.ts'
import { runtime, SWAP_PREFIX, type Swap } from './swap.ts'

/** What a module that mounts through `react-dom` itself is made to import instead. */
export const LEGACY_DOM = 'prehead-legacy-react-dom'

const serverClient = `
import { createRoot, hydrateRoot } from ${runtime('app')}
import { version } from 'react'
export { createRoot, hydrateRoot, version }
export default { createRoot, hydrateRoot, version }`

const browserClient = `
import '${START_MODULE}'
import dom from 'react-dom/client'
import { createAppRoot } from ${runtime('client')}
export const version = dom.version
export const createRoot = (container, options) => createAppRoot(dom, container, options)
export function hydrateRoot(container, app, options) {
  const root = createRoot(container, options)
  root.render(app)
  return root
}
export default { createRoot, hydrateRoot, version }`

const legacy = (own: string): string => `
import dom from 'react-dom'
${own}
export const { createPortal, findDOMNode, flushSync, unmountComponentAtNode, version } = dom
export { render, render as hydrate }
export default { ...dom, ...mount, render, hydrate: render }`

const serverLegacy = legacy(`
import { createRoot, hydrateRoot, legacyRender as render } from ${runtime('app')}
const mount = { createRoot, hydrateRoot }`)

const browserLegacy = legacy(`
import mount from '${SWAP_PREFIX}react-dom/client'
import { prepareFreshMount } from ${runtime('client')}
function render(app, container, done) {
  prepareFreshMount(container)
  return dom.render(app, container, done)
}`)

/** On the server, mounting captures the root element. In the browser it hydrates where it can. */
export const reactDomSwap: Swap = {
  specifiers: ['react-dom/client', LEGACY_DOM],
  source(specifier, side) {
    if (specifier === LEGACY_DOM) return side === 'server' ? serverLegacy : browserLegacy
    return side === 'server' ? serverClient : browserClient
  },
}
