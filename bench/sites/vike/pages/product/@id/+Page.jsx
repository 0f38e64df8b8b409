import { Anchor, Layout, ProductView } from '../../../../shared/views.jsx'

export const Page = ({ product }) => (
  <Layout Link={Anchor}>
    <ProductView Link={Anchor} product={product} />
  </Layout>
)
