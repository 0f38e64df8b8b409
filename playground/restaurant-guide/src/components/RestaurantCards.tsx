import type { ReactNode } from 'react'
import { Link } from 'react-router'
import type { Restaurant } from '../data/api.ts'
import { PlateDrawing } from './PlateDrawing.tsx'

export function RestaurantCards({ restaurants }: { restaurants: Restaurant[] }): ReactNode {
  return (
    <ul className="cards">
      {restaurants.map(({ id, name, cuisine, priceRange, summary, colour, plates }) => (
        <li key={id}>
          <PlateDrawing plate={plates[0]} cloth={colour} />
          <p className="label">
            {cuisine} · {priceRange}
          </p>
          <Link to={`/restaurant/${id}`}>{name}</Link>
          <p>{summary}</p>
        </li>
      ))}
    </ul>
  )
}
