import { hydrateRoot } from 'react-dom/client'
import { productOf } from '../../shared/catalog.js'

export function onRenderClient({ Page }) {
  hydrateRoot(
    document.getElementById('root'),
    <Page product={productOf(Number(location.pathname.split('/')[2]))} />,
  )
}
