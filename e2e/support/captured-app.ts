import { mkdtempSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import react from '@vitejs/plugin-react'
import { build } from 'vite'

/** A plain build, without Prehead, of the app whose pages fill in effects. */
export async function buildCapturedApp() {
  const root = join(import.meta.dirname, '../fixtures/captured')
  const outDir = mkdtempSync(join(tmpdir(), 'prehead-captured-'))
  await build({
    root,
    logLevel: 'error',
    plugins: [react({ jsxRuntime: 'automatic' })],
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { outDir },
  })
  return { root, outDir, shell: readFileSync(join(outDir, 'index.html'), 'utf8') }
}
