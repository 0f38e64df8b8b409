export interface KnownSheet {
  /** With what it imports, and with URLs that hold in a page. */
  css: string
  /** What it imports, at any depth. */
  imports: string[]
  /** Its `@import` rules that could not be followed. */
  unread: string[]
}

export interface MainImage {
  url: string
  /** Zero for another site's. */
  bytes: number
}

/** What a page's first paint is planned from. It is plain data, so a server plans as the build did. */
export interface FirstPaintSetup {
  /** Unset when the site's Content-Security-Policy forbids inline styles. */
  inline?: {
    /** By `href`. */
    sheets: Record<string, KnownSheet>
    /** The words of the scripts that run before the first paint, if those set classes. */
    scriptWords: string[] | undefined
    /** The URL of the style sheet that shows a page whose inline styles were refused. A site without sheets has none. */
    unveil: string | undefined
  }
  /** The bytes of the site's images that are too large to be icons, by URL. */
  imageSizes: Record<string, number>
  /** The bytes of the scripts that every page loads, gzipped. */
  bundleSize: number
  /** How many times as long as the page's own script the bundle may take to come. */
  patience: number
  /** Whether every known Content-Security-Policy allows an inline script. */
  mayInlineScript: boolean
}
