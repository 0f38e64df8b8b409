import { Anchor, Layout } from '../../../shared/views.jsx'

export const Page = () => (
  <Layout Link={Anchor}>
    <h1>Shop</h1>
  </Layout>
)
