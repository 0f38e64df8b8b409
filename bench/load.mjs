// Loads `prehead serve` on loopback with cached and uncached pages, and watches its memory.
// Usage: npm run build && node bench/load.mjs [requests in each round] [rounds]
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { machine, median } from './measure.mjs'

const CONNECTIONS = 32
/** How far memory may rise over the second half of the rounds, when the cache is long full. */
const ALLOWED_GROWTH = 1.25
const [requests = 20_000, rounds = 6] = process.argv.slice(2).map(Number)
const repository = join(import.meta.dirname, '..')

const files = {
  'package.json': '{ "type": "module" }',
  'index.html':
    '<!doctype html><div id="root"></div><script type="module" src="/main.jsx"></script>',
  'vite.config.js': `
    import react from '@vitejs/plugin-react'
    import { prehead } from 'prehead/vite'
    export default { plugins: [react(), prehead({ site: 'https://example.com', server: true })] }`,
  'main.jsx': `
    import { Seo, usePageData } from 'prehead'
    import { createRoot } from 'react-dom/client'
    import { BrowserRouter, Route, Routes, useParams } from 'react-router'
    function Item() {
      const { id } = useParams()
      const rows = usePageData(id, async () => Array.from({ length: 50 }, (_, n) => 'Row ' + n + ' of item ' + id))
      return <>
        <Seo title={'Item ' + id} description="One of very many items" />
        <h1>{'Item ' + id}</h1>
        <ul>{rows.map((row) => <li key={row}><b>{row}</b> and a few more words about it</li>)}</ul>
      </>
    }
    createRoot(document.getElementById('root')).render(
      <BrowserRouter><Routes><Route path="/" element={<h1>Item home</h1>} /><Route path="/items/:id" element={<Item />} /></Routes></BrowserRouter>,
    )`,
}

function buildApp(root) {
  const packages = join(repository, 'e2e/node_modules')
  mkdirSync(join(root, 'node_modules'))
  for (const name of ['@vitejs', 'prehead', 'react', 'react-dom', 'react-router', 'vite'])
    symlinkSync(realpathSync(join(packages, name)), join(root, 'node_modules', name))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content)
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '-l', 'error'], {
    cwd: root,
  })
}

const agent = new Agent({ keepAlive: true })

/** Fails unless the answer is the page of that item. */
async function fetchItem(origin, path, id) {
  const [response] = await once(get(origin + path, { agent }), 'response')
  const body = Buffer.concat(await response.toArray())
  if (response.statusCode !== 200 || !body.includes(`<h1>Item ${id}</h1>`))
    throw new Error(`${path} failed with status ${response.statusCode}`)
  return body.length
}

async function round(origin, next) {
  const times = []
  const started = performance.now()
  let left = requests
  let bytes
  const connection = async () => {
    while (left-- > 0) {
      const sent = performance.now()
      bytes = await fetchItem(origin, ...next())
      times.push(performance.now() - sent)
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection))
  return {
    perSecond: Math.round(requests / ((performance.now() - started) / 1000)),
    p99: Math.round(times.sort((a, b) => a - b)[Math.floor(requests * 0.99)]),
    bytes,
  }
}

const megabytes = (pid) =>
  Math.round(execFileSync('ps', ['-o', 'rss=', '-p', pid], { encoding: 'utf8' }) / 1024)

const root = mkdtempSync(join(tmpdir(), 'prehead-load-'))
let server
try {
  buildApp(root)
  server = spawn(process.execPath, [join(repository, 'dist/cli.js'), 'serve', '--port', '0'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [origin] = /http:\S+/.exec(await once(server.stdout, 'data'))
  let count = 0
  const kinds = {
    'built page': () => ['/', 'home'],
    'cached page': () => [`/items/${++count % 100}`, count % 100],
    'uncached page': () => [`/items/${++count}`, count],
  }
  const table = {}
  let memory
  for (const [kind, next] of Object.entries(kinds)) {
    const results = []
    memory = []
    for (let n = 0; n < rounds; n++) {
      results.push(await round(origin, next))
      memory.push(megabytes(server.pid))
    }
    table[kind] = {
      'requests/s': median(results.map(({ perSecond }) => perSecond)),
      'p99 ms': median(results.map(({ p99 }) => p99)),
      bytes: results[0].bytes,
      'MB after each round': memory.join(' '),
    }
  }
  console.log(machine)
  console.log(`${rounds} rounds of ${requests} requests on ${CONNECTIONS} connections; none failed`)
  console.table(table)
  if (memory.at(-1) > Math.max(...memory.slice(0, Math.ceil(rounds / 2))) * ALLOWED_GROWTH)
    throw new Error('Memory kept growing')
} finally {
  agent.destroy()
  server?.kill()
  rmSync(root, { recursive: true })
}
