import { JsonLd, Seo, SitemapEntry } from 'prehead'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { PlateDrawing } from '../components/PlateDrawing.tsx'
import { PostList } from '../components/PostList.tsx'
import { RestaurantCards } from '../components/RestaurantCards.tsx'
import { usePosts, useRestaurants } from '../data/hooks.ts'

export function Home(): ReactNode {
  const restaurants = useRestaurants()
  const posts = usePosts()
  const featured = restaurants.at(-1)
  return (
    <>
      <Seo
        title="Where to eat in Saltmere"
        description="Six restaurants worth the walk in a small harbour town, and what to order at each."
      />
      <JsonLd data={{ '@type': 'WebSite', name: 'Tidewater Table', url: 'https://example.com/' }} />
      <SitemapEntry changefreq="weekly" priority={1} />
      <section className="hero">
        <div>
          <p className="label">The Saltmere restaurant guide</p>
          <h1>Eat well between the tides</h1>
          <p className="lead">
            Six restaurants worth the walk in a small harbour town, and what to order at each.
          </p>
          <Link to="/restaurants" className="button">
            See all six
          </Link>
        </div>
        {featured && <PlateDrawing plate={featured.plates[0]} cloth="#2f6f7e" />}
      </section>
      <h2>Start with these</h2>
      <RestaurantCards restaurants={restaurants.slice(0, 3)} />
      <h2>From the journal</h2>
      <PostList posts={posts.slice(0, 2)} />
    </>
  )
}
