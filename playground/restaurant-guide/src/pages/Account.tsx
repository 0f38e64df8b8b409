import { Seo } from 'prehead'
import type { ReactNode } from 'react'
import { RestaurantCards } from '../components/RestaurantCards.tsx'
import { useRestaurants } from '../data/hooks.ts'
import { readSaved } from '../data/saved.ts'

/** `render: false` in vite.config.ts keeps this to the browser, so it can read localStorage. */
export function Account(): ReactNode {
  const ids = readSaved()
  const saved = useRestaurants().filter(({ id }) => ids.includes(id))
  return (
    <>
      <Seo title="Your saved places" />
      <h1>Your saved places</h1>
      <p className="lead">
        {saved.length ? 'Kept in this browser only.' : 'Save a restaurant, and it will wait here.'}
      </p>
      <RestaurantCards restaurants={saved} />
    </>
  )
}
