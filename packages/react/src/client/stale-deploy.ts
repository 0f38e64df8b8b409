const KEY = 'prehead-reloaded'

/**
 * A tab left open across a deploy asks for files that are gone. One full load fetches the new
 * build; a second from the same build would mean the file is really missing, and would loop.
 */
export function loadAfresh(url?: string): boolean {
  // The handover's scripts differ from page to page.
  const scripts = document.querySelectorAll<HTMLScriptElement>(
    'script[type=module][src]:not([src*="/prehead-"])',
  )
  const build = [...scripts].map(({ src }) => src).join()
  try {
    if (!navigator.onLine || sessionStorage.getItem(KEY) === build) return false
    sessionStorage.setItem(KEY, build)
  } catch {
    return false
  }
  if (url) location.assign(url)
  else location.reload()
  return true
}
