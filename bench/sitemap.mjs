// Writes the same URLs with Prehead and with the `sitemap` package, each run in a new process.
// Usage: npm run build && node bench/sitemap.mjs [urls] [rounds]
import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bench, machine, median } from './measure.mjs'

const [count = 1_000_000, rounds = 3] = process.argv.slice(2).map(Number)
if (!existsSync(join(bench, 'node_modules/sitemap'))) {
  execSync('npm install --legacy-peer-deps --no-package-lock --no-audit --no-fund', {
    cwd: bench,
    stdio: 'inherit',
  })
}

function assertComplete(writer, dir) {
  const parts = readdirSync(dir).map((name) => readFileSync(join(dir, name), 'latin1'))
  for (const tag of ['<url>', '<changefreq>', '<priority>', '</loc><lastmod>']) {
    const found = parts.reduce((sum, xml) => sum + xml.split(tag).length - 1, 0)
    if (found !== count) throw new Error(`${writer} wrote ${found} of ${tag}, not ${count}`)
  }
}

function measure(writer) {
  const dir = mkdtempSync(join(tmpdir(), 'prehead-bench-'))
  try {
    const args = [join(bench, 'sitemap-writer.mjs'), writer, String(count), dir]
    const result = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
    assertComplete(writer, dir)
    return result
  } finally {
    rmSync(dir, { recursive: true })
  }
}

const runs = { prehead: [], sitemap: [] }
for (let round = 0; round < rounds; round++) {
  for (const writer in runs) runs[writer].push(measure(writer))
}

const medianOf = (writer, key) => median(runs[writer].map((run) => run[key]))
const ratio = (key) => (medianOf('sitemap', key) / medianOf('prehead', key)).toFixed(1)
console.log(`${count} URLs, median of ${rounds}, ${machine}`)
for (const writer in runs) {
  const peak = Math.max(...runs[writer].map((run) => run.mebibytes))
  console.log(
    `${writer.padEnd(8)} ${medianOf(writer, 'seconds').toFixed(2)} s, ${medianOf(writer, 'cpuSeconds').toFixed(2)} s of CPU, at most ${Math.round(peak)} MiB`,
  )
}
console.log(
  `Prehead is ${ratio('seconds')} times as fast (${ratio('cpuSeconds')} times by CPU time).`,
)
