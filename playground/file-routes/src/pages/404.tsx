import type { SeoProps } from 'prehead'
import type { ReactElement } from 'react'
import { Link } from 'react-router'

export const metadata: SeoProps = { title: 'Not found' }

export default function NotFound(): ReactElement {
  return (
    <>
      <h1>Nothing grows here</h1>
      <Link to="/">Back to the calendar</Link>
    </>
  )
}
