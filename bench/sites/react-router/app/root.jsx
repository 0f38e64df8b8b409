import { Link, Outlet, Scripts } from 'react-router'
import { Layout as Shell } from '../../shared/views.jsx'

export default function Root() {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
      </head>
      <body>
        <Shell Link={Link}>
          <Outlet />
        </Shell>
        <Scripts />
      </body>
    </html>
  )
}
