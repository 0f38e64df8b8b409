import { Anchor, Layout, ProductView } from '../shared/views.jsx'

export function App({ product }) {
  return (
    <Layout Link={Anchor}>
      <ProductView Link={Anchor} product={product} />
    </Layout>
  )
}
