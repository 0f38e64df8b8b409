import type { LoaderArgs, PageProps, SeoProps } from 'prehead'
import type { ReactElement } from 'react'
import { readGuides } from '../../content.ts'

interface Guide {
  title: string
  text: string
}

export async function generateStaticParams(): Promise<{ slug: string[] }[]> {
  return Object.keys(await readGuides()).map((path) => ({ slug: path.split('/') }))
}

export async function loader({ params }: LoaderArgs<{ slug: string[] }>): Promise<Guide> {
  const guide = new Map(Object.entries(await readGuides())).get(params.slug.join('/'))
  if (!guide) throw new Response(null, { status: 404 })
  return guide
}

export const metadata = ({ title, text }: Guide): SeoProps => ({ title, description: text })

export default function GuidePage({ data: guide }: PageProps<typeof loader>): ReactElement {
  return (
    <>
      <h1>{guide.title}</h1>
      <p>{guide.text}</p>
    </>
  )
}
