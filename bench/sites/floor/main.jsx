import { hydrateRoot } from 'react-dom/client'
import { productOf } from '../shared/catalog.js'
import { App } from './app.jsx'

hydrateRoot(
  document.getElementById('root'),
  <App product={productOf(Number(location.pathname.split('/')[2]))} />,
)
