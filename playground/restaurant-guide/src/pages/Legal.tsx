import { Seo } from 'prehead'
import type { ReactNode } from 'react'

/** It has a file like any other page, and its noindex keeps it out of the sitemap. */
export function Legal(): ReactNode {
  return (
    <article className="prose">
      <Seo title="Legal" description="The small print of Tidewater Table." noindex />
      <h1>The small print</h1>
      <p>
        The town, its restaurants and their menus are fiction. This site sets no cookies, and the
        list of places that you save never leaves your browser.
      </p>
    </article>
  )
}
