import { installedMajor } from '../project.ts'
import { runtime, type Swap } from './swap.ts'

export const reactQuerySwap: Swap = {
  specifiers: ['@tanstack/react-query'],
  source: (specifier, side, { root, timeout }) =>
    side === 'client' || installedMajor(root, specifier) < 5
      ? undefined
      : `
import { QueryClient, useInfiniteQuery as useInfinite, useQuery as usePlain, useQueryClient } from '${specifier}'
import { waitingForQueries } from ${runtime('react-query')}
export * from '${specifier}'
const waiting = waitingForQueries({ QueryClient, useQueryClient }, ${timeout})
export const useQuery = waiting(usePlain, 'fetchQuery')
export const useInfiniteQuery = waiting(useInfinite, 'fetchInfiniteQuery')`,
}
