import { JsonLd, Seo, SitemapEntry } from 'prehead'
import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { PostDate } from '../components/PostList.tsx'
import { usePost } from '../data/hooks.ts'
import { NotFound } from './NotFound.tsx'

export function PostPage(): ReactNode {
  const post = usePost(useParams().slug)
  if (!post) return <NotFound />

  const { title, summary, date } = post
  return (
    <article className="prose">
      {/* The feed takes its item from these. */}
      <Seo title={title} description={summary} article={{ publishedTime: date }} />
      <JsonLd
        data={{ '@type': 'BlogPosting', headline: title, datePublished: date.toISOString() }}
      />
      <SitemapEntry lastmod={date} />
      <PostDate date={date} />
      <h1>{title}</h1>
      <p className="lead">{summary}</p>
      {post.paragraphs.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <Link to={`/restaurant/${post.restaurant}`}>Where to try it</Link>
    </article>
  )
}
