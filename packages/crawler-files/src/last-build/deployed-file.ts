import { isPlaceholderSite, messageOf, type Site } from '@prehead/core'

const TICK_MS = 100
const PATIENCE_MS = 5000

/** A bucket such as S3 answers 403 for a file that it lacks, and so does a site that shuts us out. */
export const MISSING_OR_HIDDEN = [403, 404, 410]

/** Counts ticks and not time, since a bundler may hold this thread for longer than any deadline. */
function watchdog(): { signal: AbortSignal; reset(): void; stop(): void } {
  const controller = new AbortController()
  let waited = 0
  const timer = setInterval(() => {
    waited += TICK_MS
    if (waited >= PATIENCE_MS) controller.abort(new Error(`silent for ${PATIENCE_MS / 1000} s`))
  }, TICK_MS)
  return { signal: controller.signal, reset: () => (waited = 0), stop: () => clearInterval(timer) }
}

/** A file of the deployed site, or nothing if the site has none. It throws when the site does not say. */
export async function deployedFile(
  site: Site,
  name: string,
  missing: number[] = [404, 410],
): Promise<Buffer | undefined> {
  const url = site.origin + site.base + name
  const { signal, reset, stop } = watchdog()
  async function ask(): Promise<Buffer | undefined> {
    // The query gets past a cache that holds an earlier deploy's copy.
    const response = await fetch(`${url}?t=${Date.now()}`, { signal })
    // Many hosts answer a path that they do not know with the app.
    const isPage = response.headers.get('content-type')?.includes('text/html')
    if (!response.ok || isPage) {
      await response.body?.cancel()
      if (response.ok || missing.includes(response.status)) return undefined
      throw new Error(`status ${response.status}`)
    }
    const chunks: Uint8Array[] = []
    for await (const chunk of response.body ?? []) {
      chunks.push(chunk)
      reset()
    }
    return Buffer.concat(chunks)
  }
  try {
    return await ask().catch(ask)
  } catch (error) {
    throw new Error(`${url} (${messageOf((error as Error).cause ?? error)})`, { cause: error })
  } finally {
    stop()
  }
}

/** Each Content-Security-Policy that the deployed home page comes with. One that only reports counts too. */
export async function deployedPolicies(site: Site): Promise<string[]> {
  if (isPlaceholderSite(site)) return []
  const { signal, stop } = watchdog()
  const response = await fetch(site.origin + site.base, { method: 'HEAD', signal }).catch(() => {})
  stop()
  // A host's error page or sign-in screen has a policy of its own.
  return [...(response?.ok ? response.headers : [])].flatMap(([name, value]) =>
    name.startsWith('content-security-policy') ? value.split(',') : [],
  )
}
