import { Link } from 'react-router'
import { productOf } from '../../shared/catalog.js'
import { ProductTags, ProductView } from '../../shared/views.jsx'

export default function Product({ params }) {
  const product = productOf(Number(params.id))
  return (
    <>
      <ProductTags product={product} />
      <ProductView Link={Link} product={product} />
    </>
  )
}
