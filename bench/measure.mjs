import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'

export const bench = import.meta.dirname
export const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`

/**
 * Installs the peers, and Prehead as users get it: packed, from the current dist/. npm never finishes
 * resolving the optional peers of this set, so it is told not to try.
 */
export function install(versions = '') {
  const run = (command, cwd) =>
    execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
  const tarball = run(
    'npm pack --ignore-scripts --silent --pack-destination bench',
    join(bench, '..'),
  ).trim()
  rmSync(join(bench, 'node_modules/prehead'), { recursive: true, force: true })
  run(
    `npm install --legacy-peer-deps --loglevel error --no-save --no-package-lock --no-audit --no-fund --prefer-offline ./${tarball} ${versions}`,
    bench,
  )
  rmSync(join(bench, tarball))
}

/** The resident memory of a process and its children, in MiB. It is read from Linux's /proc. */
function residentMemory(id) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1024
    const children = readdirSync(`/proc/${id}/task`).flatMap((task) =>
      readFileSync(`/proc/${id}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
    )
    // Between fork and exec a child is its parent's own pages, which would count twice.
    const commandOf = (process) => readFileSync(`/proc/${process}/cmdline`, 'utf8')
    return children
      .filter((child) => commandOf(child) !== commandOf(id))
      .reduce((sum, child) => sum + residentMemory(child), own)
  } catch {
    return 0
  }
}

/** Runs one build of a site in sites/, with nothing left from an earlier one. */
export function coldBuild(site, args, env) {
  for (const cache of ['node_modules', '.react-router', '.astro'])
    rmSync(join(bench, 'sites', site, cache), { recursive: true, force: true })
  return warmBuild(site, args, env)
}

/** Runs one build with the caches of the last one, but not its output. */
export async function warmBuild(site, args, env) {
  const cwd = join(bench, 'sites', site)
  for (const output of ['dist', 'build'])
    rmSync(join(cwd, output), { recursive: true, force: true })
  // The last run's files must not be flushed to disk on this one's time.
  execSync('sync')
  const started = performance.now()
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let errors = ''
  let mebibytes = 0
  child.stderr.on('data', (chunk) => (errors += chunk))
  const sampler = setInterval(
    () => (mebibytes = Math.max(mebibytes, residentMemory(child.pid))),
    50,
  )
  const [code] = await once(child, 'close')
  clearInterval(sampler)
  if (code !== 0) throw new Error(`${site} failed:\n${errors}`)
  return { seconds: (performance.now() - started) / 1000, mebibytes }
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
