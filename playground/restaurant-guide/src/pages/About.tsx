import { HeadContent, PageTitle } from 'prehead'
import type { ReactNode } from 'react'

export function About(): ReactNode {
  return (
    <article className="prose">
      <PageTitle>About</PageTitle>
      <HeadContent>
        <meta name="description" content="What this guide is, and what to look at behind it." />
      </HeadContent>
      <h1>About this guide</h1>
      <p className="lead">
        Tidewater Table is an ordinary React single-page app, made to show what Prehead does.
      </p>
      <p>
        Switch JavaScript off, or view the source of any page: the text, the title and the share
        card are all in the file. With JavaScript on, the app takes over and the head follows each
        click.
      </p>
      <p>
        The same build wrote the <a href="/sitemap.xml">sitemap</a>,{' '}
        <a href="/robots.txt">robots.txt</a> and the journal’s <a href="/rss.xml">feed</a>.
      </p>
    </article>
  )
}
