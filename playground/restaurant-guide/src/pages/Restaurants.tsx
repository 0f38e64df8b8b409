import { Seo } from 'prehead'
import type { ReactNode } from 'react'
import { RestaurantCards } from '../components/RestaurantCards.tsx'
import { useRestaurants } from '../data/hooks.ts'

export function Restaurants(): ReactNode {
  const restaurants = useRestaurants()
  const summary = `All ${restaurants.length} places in the guide, from the pier to the Terraces.`
  return (
    <>
      <Seo title="Restaurants" description={summary} />
      <h1>Restaurants</h1>
      <p className="lead">{summary}</p>
      <RestaurantCards restaurants={restaurants} />
    </>
  )
}
