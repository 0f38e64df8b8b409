import { productPaths } from '../shared/catalog.js'

export default { ssr: false, prerender: ['/', ...productPaths()] }
