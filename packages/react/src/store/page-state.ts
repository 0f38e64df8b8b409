import type { Attributes, HeadTag, SitemapHints } from '@prehead/core'

export const STATE_ID = 'prehead-state'
/** Marks the head elements that the store may remove. */
export const OWNED = 'data-prehead'
/** Marks the elements in a file that React or another head library takes over. */
export const FOREIGN = 'data-prehead-foreign'

/** Marks styles that only the file's HTML needs: the app makes its own when it mounts. */
export const CAPTURED_STYLE = 'data-prehead-style'

/** Marks the rules that a file has of a style sheet, with that sheet's URL. */
export const USED_RULES = 'data-prehead-used'
/** Marks the preload of a style sheet that the first paint does not wait for. */
export const LATE_SHEET = 'data-prehead-late'
/** Marks the style that keeps pictures from loading. It has a value where the build chose the main image. */
export const HOLD = 'data-prehead-hold'
/** Marks the elements that only a `narrow` or a `wide` window shows. */
export const ONLY_ON = 'data-prehead-only'

/** The arguments of a `fetch`. */
export type Read = [url: string, options: RequestInit]

export interface FirstReads {
  requests: Read[]
  /** The app makes some of them by `XMLHttpRequest`. */
  byXhr?: true | undefined
}

/** Matches the URL of the script that hands a page over to the app, and those of its parts. */
export const HANDOVER_SCRIPT: RegExp = /\/prehead-[\da-f]{8}(?:-[a-z]+)?\.js$/

/** The scripts that only some pages need beside that one. Each is a folder of `handover/parts`. */
export const HANDOVER_PARTS = [
  'frames',
  'head',
  'hydration',
  'input',
  'long',
  'media',
  'xhr',
] as const

/** What a prerendered file tells the browser, as inert JSON. */
export interface PageState {
  /** The path that the file was rendered for. 404.html has none. */
  path?: string
  /** That path as the address bar has it, where React is to mount afresh. */
  at?: string
  /** A selector for the element that holds the app, unless it is `#root`. */
  root?: string
  /** Mount over the HTML instead of hydrating it. */
  afresh?: boolean
  /** The head was read from a browser, so the app will set all of it again by its own means. */
  captured?: boolean
  notFound?: boolean
  /** The media query of the windows that get the file's `narrow` parts. */
  narrow?: string
  /** Pictures and fonts wait for the bundle this many times as long as the page's own script took to come. */
  patience?: number
  /** What the app asks for first. */
  reads?: FirstReads
  /** The tags of index.html that this page covers, which come back on leaving it. */
  covered?: HeadTag[]
  /** The attributes that index.html gave `<html>` and `<body>`, where this page changed them. */
  original?: Partial<Record<'html' | 'body', Record<string, Attributes[string] | null>>>
  /** Tags that beat every declaration. */
  overrides?: HeadTag[]
  /** The ids of the declarations in source order, which hydration may not follow. */
  order?: string[]
  /** From `renderHead`, for the Vike adapter: the declared title, and what is not in any tag. */
  title?: string | undefined
  facts?: { status?: { code: number } | undefined; sitemap?: SitemapHints | undefined }
  /** Page data by key, flattened by devalue. */
  data?: unknown[]
}

export function readPageState(): PageState {
  return JSON.parse(document.getElementById(STATE_ID)?.textContent || '{}') as PageState
}
