import type { PageProps, SeoProps } from 'prehead'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { readCrops, type Crop } from '../content.ts'
import { Year } from '../Year.tsx'

export const loader = (): Promise<Crop[]> => readCrops()

export const metadata: SeoProps = {
  title: 'What to sow, and when',
  description: 'The months for sowing and harvesting four easy crops.',
}

export default function Home({ data: crops }: PageProps<typeof loader>): ReactElement {
  return (
    <>
      <h1>What to sow, and when</h1>
      {crops.map(({ id, name, sow }) => (
        <section key={id}>
          <h2>
            <Link to={`/crops/${id}`}>{name}</Link>
          </h2>
          <Year label="Sow" months={sow} />
        </section>
      ))}
    </>
  )
}
