import type { ReactNode } from 'react'
import type { Plate } from '../data/api.ts'

/** Turning each piece by this from the last spreads them evenly, like seeds in a sunflower. */
const GOLDEN_ANGLE = 137.5

/** A plate seen from above, drawn from its three colours. */
export function PlateDrawing({ plate, cloth }: { plate: Plate; cloth: string }): ReactNode {
  const [sauce, main, garnish] = plate.colours
  const seed = plate.name.length
  const pieces = 4 + (seed % 4)
  return (
    <div className="cloth" style={{ backgroundColor: cloth }}>
      <svg viewBox="-100 -100 200 200" role="img" aria-label={plate.name}>
        <circle cx="4" cy="6" r="90" opacity=".2" />
        <circle r="90" fill="#fffdf8" />
        <circle r="82" fill="none" stroke={cloth} strokeWidth="1.5" opacity=".5" />
        <circle r="66" fill={sauce} />
        {Array.from({ length: pieces }, (_, i) => (
          <ellipse
            key={i}
            rx={25 - pieces}
            ry={10 + (seed % 3) * 2}
            fill={main}
            transform={`rotate(${Math.round((i * 360) / pieces) + seed * 7}) translate(35) rotate(${seed * 9 + i * 6})`}
          />
        ))}
        {Array.from({ length: 18 }, (_, i) => (
          <circle
            key={i}
            cx={4 + i * 3}
            r={2 + (i % 3)}
            fill={garnish}
            transform={`rotate(${i * GOLDEN_ANGLE})`}
          />
        ))}
      </svg>
    </div>
  )
}
