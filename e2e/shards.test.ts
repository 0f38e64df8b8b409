import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { createApp, routed } from './support/app.ts'

// Only /item/0 is named. The others are found by links that cross from shard to shard.
const main = (heading) =>
  routed(
    `<Route index element={<h1>${heading}</h1>} /><Route path="old" element={<Navigate to="/" />} />
   <Route path="item/:id" element={<Suspense><Item /></Suspense>} /><Route path="user/:id" element="User" /><Route path="*" element={<h1>Missing</h1>} />`,
    `const Extra = lazy(() => import('./extra.jsx'))
  function Item() {
    const id = Number(useParams().id)
    const name = usePageData('item/' + id, () => new Promise((done) => setTimeout(done, id % 7, 'Item ' + id)))
    return <><Seo title={name} noindex={id === 5} /><h1>{name}</h1>{id % 2 > 0 && <Extra />}{[1, 2, 3].map((step) => <Link key={step} to={'/item/' + ((id + step) % 60)}>Next</Link>)}<Link to="/nowhere">Broken</Link></>
  }`,
  )
const app = createApp(
  { 'src/main.jsx': main('Home'), 'src/extra.jsx': 'export default () => <p>Extra</p>' },
  {
    options:
      "paths: ['/item/0', '/item/30', '/item/31', '/item/45'], workers: Number(process.env.WORKERS ?? 1), host: 'netlify'",
  },
)
const contents = () => Object.fromEntries(app.files().map((name) => [name, app.read(name)]))
const merge = (...folders) => app.prehead(['merge', ...folders]).ended
const buildShard = async (shard, folder) => {
  const { code, output } = await app.vite(['build', '--outDir', folder], { PREHEAD_SHARD: shard })
    .ended
  expect(code, output).toBe(0)
}
let single

beforeAll(async () => {
  await app.build()
  single = contents()
  for (const index of [1, 2, 3]) await buildShard(`${index}/3`, `s${index}`)
})

test('the output is the same bytes whatever the number of workers', async () => {
  expect(app.listed()).toHaveLength(60)
  await app.build({ WORKERS: '3' })
  expect(contents()).toEqual(single)
})

test('the merge of three shards equals a single build, and reuses their pages', async () => {
  const shares = [1, 2, 3].flatMap((index) => app.files(`s${index}/prehead-shard/pages`))
  expect(new Set(shares).size).toBe(shares.length)
  expect(shares).toContain('item/30.html')
  const { code, output } = await merge('s3', 's1', 's2')
  expect(code, output).toBe(0)
  expect(contents()).toEqual(single)
  expect(output).toContain('/nowhere')

  const owner = [1, 2, 3].find((index) =>
    app.files(`s${index}`).includes('prehead-shard/pages/item/30.html'),
  )
  writeFileSync(join(app.root, `s${owner}/prehead-shard/pages/item/30.html`), 'From the shard')
  await merge('s1', 's2', 's3')
  expect(app.read('item/30.html')).toBe('From the shard')
})

test('a shard that is missing, repeated, cut short or from other code is an error', async () => {
  const refused = async (folders, message) => {
    const { code, output } = await merge(...folders)
    expect([code === 0, output]).toEqual([false, expect.stringContaining(message)])
  }
  await refused(['s1', 's3'], 'shard 2/3 is missing')
  await refused(['s1', 's1', 's2', 's3'], 'shard 1/3 was given twice')
  await refused(['s1', 's2', 'src'], 'holds no finished shard')

  cpSync(join(app.root, 's3'), join(app.root, 'cut'), { recursive: true })
  const outcomes = join(app.root, 'cut/prehead-shard/outcomes.jsonl')
  writeFileSync(outcomes, readFileSync(outcomes).subarray(0, -40))
  await refused(['s1', 's2', 'cut'], 'is incomplete')

  rmSync(join(app.root, 'dist'), { recursive: true })
  cpSync(join(app.root, 's3'), join(app.root, 'dist'), { recursive: true })
  await refused(['s1', 's2', 'dist'], 'which Vite empties')
  expect(app.has('prehead-shard/shard.json')).toBe(true)

  app.write({ 'src/main.jsx': main('Changed') })
  await buildShard('3/3', 'newer')
  await refused(['s1', 's2', 'newer'], 'is from another build')
  await refused(['s1', 's2', 's3'], 'built from other code')
  expect(await app.failedBuild({ PREHEAD_SHARD: '0/3' })).toContain('PREHEAD_SHARD is "0/3"')
})
