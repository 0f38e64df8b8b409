import { renderToString } from 'react-dom/server'
import { productOf } from '../shared/catalog.js'
import { ProductTags } from '../shared/views.jsx'
import { App } from './app.jsx'

export function render(id) {
  const product = productOf(id)
  return [
    renderToString(<ProductTags product={product} />),
    renderToString(<App product={product} />),
  ]
}
