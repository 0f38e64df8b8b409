import { Seo } from 'prehead'
import { Suspense, useEffect, type ReactNode } from 'react'
import { Link, NavLink, Outlet, useLocation, useNavigationType } from 'react-router'

const SHARE_IMAGE = {
  url: '/share.png',
  width: 1200,
  height: 630,
  alt: 'Three plates beside the words Tidewater Table',
}

export function Layout(): ReactNode {
  const { pathname } = useLocation()
  const arrival = useNavigationType()
  useEffect(() => {
    if (arrival === 'PUSH') scrollTo(0, 0)
  }, [pathname, arrival])

  return (
    <>
      {/* Every page keeps these, and adds its own title and description. */}
      <Seo siteName="Tidewater Table" locale="en-GB" image={SHARE_IMAGE} />
      <header>
        <Link to="/" className="brand">
          Tidewater Table
        </Link>
        <nav aria-label="Main">
          <NavLink to="/restaurants">Restaurants</NavLink>
          <NavLink to="/map">Map</NavLink>
          <NavLink to="/blog">Journal</NavLink>
          <NavLink to="/about">About</NavLink>
          <NavLink to="/account">Saved</NavLink>
        </nav>
      </header>
      <main>
        <Suspense fallback={<p className="quiet">Laying the table…</p>}>
          <Outlet />
        </Suspense>
      </main>
      <footer>
        <span>Saltmere and its restaurants are made up.</span>
        <nav aria-label="More">
          <Link to="/split-the-bill">Split the bill</Link>
          <Link to="/legal">Legal</Link>
          <a href="/rss.xml">RSS</a>
        </nav>
      </footer>
    </>
  )
}
