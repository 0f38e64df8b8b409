// What the build and the page's script must agree on.

/** No picture that is this narrow or low is what a page is about. */
export const SMALL_PX = 130

/** The name of the animation that keeps a lazy picture out of its place, and so from loading. */
export const HOLDING = 'prehead'

/**
 * Such a sheet has only fonts, and text shows in another until they come, so no paint needs it. It
 * is not read, since each kind of device gets its own. The sheets of icons have classes too.
 */
export const isSwappedFont = (href: string): boolean =>
  /^(?:https?:)?\/\/fonts\.googleapis\.com\/css2?\?(?!.*Material).*\bdisplay=(?:swap|fallback|optional)\b/.test(
    href,
  )
