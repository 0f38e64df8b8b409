import type { Site } from '@prehead/core'
import { createContext, type Context } from 'react'
import type { DataCache } from '../page-data/cache.ts'
import type { Content, Declaration } from './declaration.ts'

/** Collects the head of one server render. Make one with `createHeadStore`; its fields are not public. */
export interface HeadStore {
  /** @internal */
  site: Site
  /** @internal */
  declarations: Map<string, Declaration>
  /** @internal */
  data: DataCache
  /** @internal */
  collect(declaration: Declaration): void
}

export interface Scope {
  store?: HeadStore
  /** Set inside `<HeadOutlet>`, where every declaration is a default. */
  tier?: number
  /** What the parts of the enclosing block share. */
  block?: Pick<Content, 'rank' | 'plain'>
  position?: string
}

export const ScopeContext: Context<Scope> = /* @__PURE__ */ createContext<Scope>({})
