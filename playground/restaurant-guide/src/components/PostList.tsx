import type { ReactNode } from 'react'
import { Link } from 'react-router'
import type { Post } from '../data/api.ts'

// A fixed locale and zone, so that the build and every browser write the same text.
const longDate = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' })

export function PostDate({ date }: { date: Date }): ReactNode {
  return (
    <p className="label">
      <time dateTime={date.toISOString()}>{longDate.format(date)}</time>
    </p>
  )
}

export function PostList({ posts }: { posts: Post[] }): ReactNode {
  return (
    <ul className="posts">
      {posts.map(({ slug, title, date, summary }) => (
        <li key={slug}>
          <PostDate date={date} />
          <Link to={`/blog/${slug}`}>{title}</Link>
          <p>{summary}</p>
        </li>
      ))}
    </ul>
  )
}
