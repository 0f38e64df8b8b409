import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const repository = join(import.meta.dirname, '..')

// pnpm 11 needs a newer Node than the project does. npx fetches this one, so nothing is global.
export const PNPM = 'pnpm@10.34.10'

/** Runs pnpm in the repository, and ends this process if it fails. */
export function pnpm(...args) {
  const { status } = spawnSync('npx', ['--yes', PNPM, ...args], {
    cwd: repository,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  })
  if (status !== 0) process.exit(status ?? 1)
}

/** Installs every workspace package and builds dist/. */
export function installAndBuild() {
  pnpm('install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false')
  pnpm('run', 'build')
}
