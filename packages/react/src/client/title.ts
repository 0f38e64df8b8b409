/** React 19 takes the file's `<title>` for its own, and a new one lands at the end of the head. */
export function keepTitleFirst(): void {
  const { head } = document
  const title = head.querySelector('title')
  const charset = head.querySelector('[charset]')
  if (title && charset && charset.nextElementSibling !== title) charset.after(title)
}
