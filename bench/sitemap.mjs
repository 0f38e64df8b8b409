// Writes the same URLs with Prehead and with the `sitemap` package, each run in a new process.
// Usage: npm run build && node bench/sitemap.mjs [urls] [rounds]
import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'

const [count = 1_000_000, rounds = 3] = process.argv.slice(2).map(Number)
const here = import.meta.dirname
if (!existsSync(join(here, 'node_modules/sitemap'))) {
  execSync('npm install --legacy-peer-deps --no-package-lock --no-audit --no-fund', {
    cwd: here,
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
    const args = [join(here, 'sitemap-writer.mjs'), writer, String(count), dir]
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

const median = (writer, key) =>
  runs[writer].map((run) => run[key]).sort((a, b) => a - b)[rounds >> 1]
const ratio = (key) => (median('sitemap', key) / median('prehead', key)).toFixed(1)
console.log(
  `${count} URLs, median of ${rounds}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`,
)
for (const writer in runs) {
  const peak = Math.max(...runs[writer].map((run) => run.mebibytes))
  console.log(
    `${writer.padEnd(8)} ${median(writer, 'seconds').toFixed(2)} s, ${median(writer, 'cpuSeconds').toFixed(2)} s of CPU, at most ${Math.round(peak)} MiB`,
  )
}
console.log(
  `Prehead is ${ratio('seconds')} times as fast (${ratio('cpuSeconds')} times by CPU time).`,
)
