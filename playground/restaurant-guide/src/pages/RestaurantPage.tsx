import { ClientOnly, JsonLd, Seo, SitemapEntry } from 'prehead'
import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { PlateDrawing } from '../components/PlateDrawing.tsx'
import { SaveButton } from '../components/SaveButton.tsx'
import { useRestaurant } from '../data/hooks.ts'
import { NotFound } from './NotFound.tsx'

export function RestaurantPage(): ReactNode {
  const restaurant = useRestaurant(useParams().id)
  if (!restaurant) return <NotFound />

  const { id, name, cuisine, street, quarter, hours, priceRange, summary, review } = restaurant
  return (
    <>
      <Seo title={name} description={summary} />
      <JsonLd
        data={{
          '@type': 'Restaurant',
          name,
          servesCuisine: cuisine,
          priceRange,
          address: { '@type': 'PostalAddress', streetAddress: street, addressLocality: 'Saltmere' },
        }}
      />
      <SitemapEntry changefreq="monthly" priority={0.8} />
      <section className="hero">
        <div>
          <p className="label">
            {cuisine} · {priceRange}
          </p>
          <h1>{name}</h1>
          <p className="lead">{summary}</p>
          <p>{review}</p>
        </div>
        <dl className="details">
          <dt className="label">Where</dt>
          <dd>
            {street}, {quarter}
          </dd>
          <dt className="label">When</dt>
          <dd>{hours}</dd>
          <dd>
            <ClientOnly
              fallback={
                <button className="button" disabled>
                  Save for later
                </button>
              }
            >
              <SaveButton id={id} />
            </ClientOnly>
          </dd>
        </dl>
      </section>
      <h2>What to order</h2>
      <ul className="cards">
        {restaurant.plates.map((plate) => (
          <li key={plate.id}>
            <PlateDrawing plate={plate} cloth={restaurant.colour} />
            <p className="label">£{plate.price}</p>
            <Link to={`plate/${plate.id}`}>{plate.name}</Link>
            <p>{plate.summary}</p>
          </li>
        ))}
      </ul>
    </>
  )
}
