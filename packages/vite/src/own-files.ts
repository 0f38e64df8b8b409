import { existsSync, readdirSync } from 'node:fs'

/** The names of the files in these folders, from each folder and with forward slashes. */
export function filesIn(...folders: (string | false)[]): Set<string> {
  const names = new Set<string>()
  for (const folder of folders) {
    if (!folder || !existsSync(folder)) continue
    const all = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
      name.replaceAll('\\', '/'),
    )
    const subfolders = new Set(all.map((name) => name.slice(0, Math.max(0, name.lastIndexOf('/')))))
    for (const name of all) if (!subfolders.has(name)) names.add(name)
  }
  // Vite's own, which the home page replaces.
  names.delete('index.html')
  return names
}
