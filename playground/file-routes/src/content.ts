// Only loaders import this module, so neither it nor node:fs reaches the browser.
import { readFile } from 'node:fs/promises'

export interface Crop {
  id: string
  name: string
  /** Months, from 1. */
  sow: number[]
  harvest: number[]
  advice: string
}

type Guides = Record<string, { title: string; text: string }>

const read = async <T>(name: string): Promise<T> =>
  JSON.parse(await readFile(`content/${name}.json`, 'utf8'))

export const readCrops = (): Promise<Crop[]> => read('crops')
export const readGuides = (): Promise<Guides> => read('guides')
