import type { LoaderArgs, PageProps, SeoProps } from 'prehead'
import type { ReactElement } from 'react'
import { readCrops, type Crop } from '../../content.ts'
import { Year } from '../../Year.tsx'

export async function generateStaticParams(): Promise<{ id: string }[]> {
  return (await readCrops()).map(({ id }) => ({ id }))
}

export async function loader({ params }: LoaderArgs<{ id: string }>): Promise<Crop> {
  const crop = (await readCrops()).find(({ id }) => id === params.id)
  if (!crop) throw new Response(null, { status: 404 })
  return crop
}

export const metadata = ({ name, advice }: Crop): SeoProps => ({ title: name, description: advice })

export default function CropPage({ data: crop }: PageProps<typeof loader>): ReactElement {
  return (
    <>
      <h1>{crop.name}</h1>
      <p>{crop.advice}</p>
      <Year label="Sow" months={crop.sow} />
      <Year label="Harvest" months={crop.harvest} />
    </>
  )
}
