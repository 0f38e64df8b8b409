// How much the plugin adds to the build of a small app with heavy dependencies.
// Usage: npm run build && node bench/overhead.mjs [rounds=5]
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bench, coldBuild, install, machine, median } from './measure.mjs'

const rounds = Number(process.argv[2] ?? 5)
const args = [join(bench, 'node_modules/vite/bin/vite.js'), 'build']

install()
const plain = []
const added = []
for (let round = 0; round < rounds; round++) {
  plain.push((await coldBuild('heavy', args)).seconds)
  added.push((await coldBuild('heavy', args, { WITH_PREHEAD: '1' })).seconds)
  if (!readFileSync(join(bench, 'sites/heavy/dist/pricing.html'), 'utf8').includes('Compare plans'))
    throw new Error('A page is incomplete')
}
console.log(`Cold builds, median of ${rounds}, ${machine}`)
console.log(
  `plain ${median(plain).toFixed(2)} s, with Prehead ${median(added).toFixed(2)} s: ${Math.round((median(added) / median(plain) - 1) * 100)}% more`,
)
