import { previewTags, SITE, structuredData } from './catalog.js'

export function Anchor({ to, children }) {
  return <a href={to}>{children}</a>
}

export function Layout({ Link, children }) {
  return (
    <>
      <nav>
        {Array.from({ length: 10 }, (_, id) => (
          <Link key={id} to={id ? `/product/${id}` : '/'}>
            Section {id}
          </Link>
        ))}
      </nav>
      <main>{children}</main>
    </>
  )
}

export function ProductView({ Link, product }) {
  return (
    <article>
      <h1>{product.name}</h1>
      {product.paragraphs.map((text, index) => (
        <p key={index} className="copy">
          {text}
        </p>
      ))}
      <ul>
        {product.related.map((id, index) => (
          <li key={index}>
            <Link to={`/product/${id}`}>Product {id}</Link>
          </li>
        ))}
      </ul>
    </article>
  )
}

export function ProductTags({ product }) {
  return (
    <>
      <title>{product.name}</title>
      <meta name="description" content={product.summary} />
      <link rel="canonical" href={`${SITE}/product/${product.id}`} />
      {previewTags(product).map(([property, content]) => (
        <meta key={property} property={property} content={content} />
      ))}
      <script
        type="application/ld+json"
        dangerouslySetInnerHTML={{ __html: JSON.stringify(structuredData(product)) }}
      />
    </>
  )
}
