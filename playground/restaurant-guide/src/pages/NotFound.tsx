import { HttpStatus, PageTitle } from 'prehead'
import type { ReactNode } from 'react'
import { Link } from 'react-router'

export function NotFound(): ReactNode {
  return (
    <article className="prose">
      <HttpStatus code={404} />
      <PageTitle>Page not found</PageTitle>
      <h1>That’s off the menu</h1>
      <p className="lead">There is no page at this address.</p>
      <Link to="/restaurants" className="button">
        See the restaurants
      </Link>
    </article>
  )
}
