import type { Site } from '@prehead/core'

/** What the plugin compiles into the app. */
export interface ClientConfig {
  site: Site
  /** Whether index.html has Open Graph tags, and so every page should have an `og:url`. */
  openGraph: boolean
}
