import { parentPort, workerData } from 'node:worker_threads'
import { readPlaces, type Frame } from './source-location.ts'

const { bundle, root, stacks } = workerData as { bundle: string; root: string; stacks: Frame[][] }

parentPort?.postMessage(stacks.map(readPlaces(bundle, root)))
