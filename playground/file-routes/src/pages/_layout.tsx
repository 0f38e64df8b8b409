import type { SeoProps } from 'prehead'
import type { ReactElement, ReactNode } from 'react'
import { Link, NavLink } from 'react-router'

export const metadata: SeoProps = { siteName: 'Sowing Calendar' }

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <>
      <nav>
        <Link to="/">Sowing Calendar</Link>
        <NavLink to="/guides/soil/compost">Compost</NavLink>
        <NavLink to="/guides/seeds/storing">Seeds</NavLink>
        <NavLink to="/about">About</NavLink>
      </nav>
      <main>{children}</main>
    </>
  )
}
