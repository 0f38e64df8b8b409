import type { SeoProps } from 'prehead'
import type { ReactElement } from 'react'

export const metadata: SeoProps = {
  title: 'About',
  description: 'How to read the calendar, and which climate it is for.',
}

export default function About(): ReactElement {
  return (
    <>
      <h1>About</h1>
      <p>
        The months suit a mild northern garden. Where frost lasts into May, sow a few weeks later.
      </p>
    </>
  )
}
