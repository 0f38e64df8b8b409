import { JsonLd, Seo } from 'prehead'
import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { PlateDrawing } from '../components/PlateDrawing.tsx'
import { useRestaurant } from '../data/hooks.ts'
import { NotFound } from './NotFound.tsx'

export function PlatePage(): ReactNode {
  const { id, plateId } = useParams()
  const restaurant = useRestaurant(id)
  const plate = restaurant?.plates.find((candidate) => candidate.id === plateId)
  if (!restaurant || !plate) return <NotFound />

  return (
    <section className="hero">
      <Seo title={`${plate.name} at ${restaurant.name}`} description={plate.summary} />
      <JsonLd
        data={{
          '@type': 'MenuItem',
          name: plate.name,
          description: plate.summary,
          offers: { '@type': 'Offer', price: plate.price, priceCurrency: 'GBP' },
        }}
      />
      <div>
        <p className="label">£{plate.price}</p>
        <h1>{plate.name}</h1>
        <p className="lead">{plate.summary}</p>
        <p>
          Served at <Link to={`/restaurant/${restaurant.id}`}>{restaurant.name}</Link>,{' '}
          {restaurant.street}.
        </p>
      </div>
      <PlateDrawing plate={plate} cloth={restaurant.colour} />
    </section>
  )
}
