import { installAndBuild, pnpm } from './pnpm.mjs'

installAndBuild()
// Imported late, because it needs the packages that were just installed.
const { ensureChromium } = await import('./chromium.mjs')
process.env.PREHEAD_BROWSER = ensureChromium()
pnpm('exec', 'vitest', 'run', ...process.argv.slice(2))
