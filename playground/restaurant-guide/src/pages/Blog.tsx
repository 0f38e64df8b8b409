import { Seo } from 'prehead'
import type { ReactNode } from 'react'
import { PostList } from '../components/PostList.tsx'
import { usePosts } from '../data/hooks.ts'

export function Blog(): ReactNode {
  const posts = usePosts()
  return (
    <>
      <Seo title="Journal" description="Notes on eating in Saltmere, newest first." />
      <h1>Journal</h1>
      <p className="lead">Notes on eating in Saltmere.</p>
      <PostList posts={posts} />
    </>
  )
}
