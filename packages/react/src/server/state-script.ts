import { escapeJson } from '@prehead/core'
import { STATE_ID, type PageState } from '../store/page-state.ts'

/** The page state as a script that no browser runs. `data` is JSON already. */
export function stateScript(state: Omit<PageState, 'data'>, data?: string): string {
  const json = JSON.stringify(state)
  const whole = data ? `{"data":${data}${json === '{}' ? '' : ','}${json.slice(1)}` : json
  return `<script type="application/json" id="${STATE_ID}">${escapeJson(whole)}</script>`
}
