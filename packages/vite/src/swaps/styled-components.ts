import { runtime, type Swap } from './swap.ts'

export const styledComponentsSwap: Swap = {
  specifiers: ['styled-components'],
  source: (specifier, side) =>
    side === 'client'
      ? undefined
      : `
import styled, { ServerStyleSheet } from '${specifier}'
import { collectStyledComponents } from ${runtime('styled-components')}
collectStyledComponents(ServerStyleSheet)
export * from '${specifier}'
export default styled`,
}
