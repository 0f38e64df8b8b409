// When a visitor on a slow phone sees a page and can use it, with and without Prehead.
// Usage: npm run build && node bench/paint.mjs [rounds=5] [the tarball of another version]
// For your own builds: node bench/paint.mjs <rounds> <folder> <folder>...
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, request as forward } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { copyShop } from './database-shop.mjs'
import { bench, coldBuild, install, machine } from './measure.mjs'
import { productOf } from './sites/shared/catalog.js'
import { farAway, openPhone } from './slow-phone.mjs'

const [rounds = 5, ...given] = process.argv.slice(2)
const scratch = mkdtempSync(join(tmpdir(), 'prehead-paint-'))

/** What to take out of a file to undo one technique, and so see its gain. */
const TECHNIQUES = {
  'inlined styles':
    /<style data-prehead-used="[^"][^]*?<\/style>|<link[^>]* as="style"[^>]*>|<noscript>(?=<link[^>]*index-)|(?<=index-[^>]*>)<\/noscript>/g,
  'picture order':
    /<style data-prehead-hold[^]*?<\/style>| (?:loading="lazy"|fetchpriority="\w+")/g,
  'early reads': /,"reads":\{.*?\}\]\]\}/,
  'early connections': /<link rel="preconnect"[^>]*>/g,
  'the inline fallback script': /<script data-prehead-fallback>[^]*?<\/script>/,
}

function withoutEach(folder) {
  const html = readFileSync(join(folder, 'index.html'), 'utf8')
  const variants = Object.entries(TECHNIQUES).map(([name, pattern]) => {
    const copy = `${folder} without ${name}`
    if (html.search(pattern) < 0) throw new Error(`The page has no ${name}`)
    cpSync(folder, copy, { recursive: true })
    writeFileSync(join(copy, 'index.html'), html.replace(pattern, ''))
    return [`without ${name}`, copy]
  })
  return Object.fromEntries(variants)
}

/** Gives the function that builds the usual page, and then its output folder. */
async function usualPage() {
  const VITE_API = await farAway(
    createServer((_request, response) => {
      response.writeHead(200, {
        'content-type': 'application/json',
        'access-control-allow-origin': '*',
        'access-control-allow-headers': 'apikey',
      })
      response.end(JSON.stringify([1, 2, 3, 4, 5, 6].map(productOf), ['id', 'name', 'summary']))
    }),
  )
  return async (withPrehead) => {
    const vite = join(bench, 'node_modules/vite/bin/vite.js')
    await coldBuild('paint', [vite, 'build'], { VITE_API, WITH_PREHEAD: withPrehead ? '1' : '' })
    return join(bench, 'sites/paint/dist')
  }
}

async function databaseShop() {
  const { app, database, build } = await copyShop(scratch, join(bench, 'node_modules/prehead'))
  process.on('exit', database.stop)
  const VITE_SUPABASE_URL = await farAway(
    createServer((request, response) => {
      const { method, headers, url } = request
      request.pipe(
        forward(database.url + url, { method, headers }, (answer) =>
          answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
        ),
      )
    }),
  )
  return async (withPrehead) => {
    const plugin = withPrehead ? "prehead({ site: 'https://example.com', crawl: false })" : ''
    const config = `{ resolve: { dedupe: ['react', 'react-dom'] }, plugins: [react(), ${plugin}] }`
    await build((own) => own.replace(/(?<=export default ).*/, config), { VITE_SUPABASE_URL })
    return join(app, 'dist')
  }
}

/** By page, the folders of its builds. */
async function buildAll(tarball) {
  install()
  const builders = { 'usual page': await usualPage(), 'database shop': await databaseShop() }
  const pages = {}
  async function buildEach(name, withPrehead) {
    for (const [page, build] of Object.entries(builders)) {
      const folder = ((pages[page] ??= {})[name] = join(scratch, page, name))
      cpSync(await build(withPrehead), folder, { recursive: true })
    }
  }
  await buildEach('plain', false)
  await buildEach('this version', true)
  Object.assign(pages['usual page'], withoutEach(pages['usual page']['this version']))
  if (tarball) {
    install('', tarball)
    await buildEach('the other', true)
  }
  return pages
}

const pages =
  given.length > 1
    ? { 'your builds': Object.fromEntries(given.map((one) => [one, one])) }
    : await buildAll(given[0])
const phone = await openPhone()
console.log(`1.6 Mbit/s, 150 ms, a quarter of the CPU, cold cache, median of ${rounds}, ${machine}`)
for (const [page, folders] of Object.entries(pages)) {
  console.log(page)
  console.table(await phone.compare(folders, { rounds }))
}
await phone.close()
rmSync(scratch, { recursive: true })
process.exit()
