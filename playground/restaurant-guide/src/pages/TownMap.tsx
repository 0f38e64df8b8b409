import { Seo } from 'prehead'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useRestaurants } from '../data/hooks.ts'
import './TownMap.css'

/** A lazy route. Its file links this chunk's CSS, so it is styled before any script runs. */
export default function TownMap(): ReactNode {
  const restaurants = useRestaurants()
  return (
    <>
      <Seo title="Map" description="Every restaurant in the guide on one map of Saltmere." />
      <h1>Saltmere on foot</h1>
      <p className="lead">No table is more than twenty minutes from any other.</p>
      <div className="town-map">
        <svg viewBox="0 0 680 400" role="img" aria-label="A map of Saltmere">
          <ellipse className="park" cx="120" cy="70" rx="150" ry="95" />
          <path className="sea" d="M0 270C120 330 230 280 330 300S520 370 680 270V400H0Z" />
          <path
            className="street"
            d="M0 235C150 285 240 245 335 262S520 315 680 230M135 80L320 150L425 205L505 290V360M320 150L190 268M425 205L545 95L600 0M320 150L350 0M545 95L680 130"
          />
          {restaurants.map(({ id, colour, spot: [x, y] }, index) => (
            <g key={id} className="pin" transform={`translate(${x} ${y})`}>
              <circle r="18" fill={colour} />
              <text y="6">{index + 1}</text>
            </g>
          ))}
        </svg>
        <ol>
          {restaurants.map(({ id, name, quarter }) => (
            <li key={id}>
              <Link to={`/restaurant/${id}`}>{name}</Link>
              <p className="quiet">{quarter}</p>
            </li>
          ))}
        </ol>
      </div>
    </>
  )
}
