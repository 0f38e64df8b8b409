// One run of sitemap.mjs: writes the URLs, and prints what that cost as JSON.
import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'

const [writer, count, dir] = process.argv.slice(2)
const site = 'https://example.com'
const frequencies = ['daily', 'weekly', 'monthly']
const days = Array.from({ length: 365 }, (_, day) =>
  new Date(Date.UTC(2026, 0, day + 1)).toISOString(),
)

function* entries(pathKey) {
  for (let i = 0; i < Number(count); i++) {
    yield {
      [pathKey]: `/products/category-${i % 100}/item-${i}`,
      lastmod: days[i % days.length],
      changefreq: frequencies[i % frequencies.length],
      priority: ((i % 9) + 1) / 10,
    }
  }
}

/** On Linux, maxRSS starts from the size of the parent process, so the kernel's own peak is used. */
function peakKibibytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
}

if (writer === 'prehead') {
  const { writeSitemaps } = await import('../dist/sitemap.js')
  await writeSitemaps(entries('path'), { site, outDir: dir })
} else {
  const { simpleSitemapAndIndex } = await import('sitemap')
  process.chdir(dir)
  const sourceData = Readable.from(entries('url'))
  await simpleSitemapAndIndex({ hostname: site, destinationDir: '.', sourceData, gzip: false })
}

// Counted at exit, so that files still being closed are included.
process.once('beforeExit', () => {
  const { user, system } = process.cpuUsage()
  const cost = {
    seconds: process.uptime(),
    cpuSeconds: (user + system) / 1e6,
    mebibytes: peakKibibytes() / 1024,
  }
  console.log(JSON.stringify(cost))
})
