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
          <ul>
            <li>
              <NavLink to="/restaurants">Restaurants</NavLink>
            </li>
            <li>
              <NavLink to="/map">Map</NavLink>
            </li>
            <li>
              <NavLink to="/blog">Journal</NavLink>
            </li>
            <li>
              <NavLink to="/about">About</NavLink>
            </li>
            <li>
              <NavLink to="/account">Saved</NavLink>
            </li>
          </ul>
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
          <ul>
            <li>
              <Link to="/split-the-bill">Split the bill</Link>
            </li>
            <li>
              <Link to="/legal">Legal</Link>
            </li>
            <li>
              <a href="/rss.xml">RSS</a>
            </li>
          </ul>
        </nav>
      </footer>
    </>
  )
}
