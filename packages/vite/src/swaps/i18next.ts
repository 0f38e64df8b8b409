import { runtime, type Swap } from './swap.ts'

export const i18nextSwap: Swap = {
  specifiers: ['i18next'],
  source: (specifier, side) =>
    side === 'client'
      ? undefined
      : `
import i18next from '${specifier}'
import { detectLanguagePerPage } from ${runtime('i18next')}
detectLanguagePerPage(i18next)
export * from '${specifier}'
export default i18next`,
}
