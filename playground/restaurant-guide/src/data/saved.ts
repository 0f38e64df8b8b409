const KEY = 'saved-restaurants'

/** The ids of the restaurants saved in this browser. */
export function readSaved(): string[] {
  return localStorage.getItem(KEY)?.split(' ').filter(Boolean) ?? []
}

export function toggleSaved(id: string): string[] {
  const before = readSaved()
  const after = before.includes(id) ? before.filter((other) => other !== id) : [...before, id]
  localStorage.setItem(KEY, after.join(' '))
  return after
}
