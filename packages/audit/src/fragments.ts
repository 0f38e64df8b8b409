/** The id that a link's fragment names, unless it needs no element or is a route or app state. */
export function sectionName(fragment: string): string | undefined {
  const name = fragment.split(':~:', 1)[0] as string
  return /^(?:top)?$|^[/!?]|=/i.test(name) ? undefined : name
}

/** Browsers try a fragment as written, and then decoded. */
export function spellings(name: string): string[] {
  try {
    return name.includes('%') ? [name, decodeURIComponent(name)] : [name]
  } catch {
    return [name]
  }
}
