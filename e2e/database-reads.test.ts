import { json } from 'node:stream/consumers'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createApp, routed } from './support/app.ts'
import { startFirestore } from './support/firestore.ts'
import { parse } from './support/head.ts'
import { listen } from './support/listen.ts'
import { openHandler } from './support/shop-server.ts'
import { createDatabase } from './support/supabase.ts'

const textOf = (app, name) => parse(app.read(`${name}.html`)).querySelector('#root').textContent

const USE_READ = `function useRead(read) {
  const [value, setValue] = useState('Loading')
  const { pathname } = useLocation()
  useEffect(() => void read().then(setValue, () => setValue('Could not load')), [pathname])
  return value
}`

describe('Supabase', () => {
  const SQL = `
    create table posts (slug text primary key, title text, tags text[], views int default 0);
    create table settings (key text primary key, value text);
    create table visits (page text);
    grant all on posts, settings, visits to anon, service_role;
    insert into posts values ('rye', 'Rye bread', '{"dark, sour"}'), ('oat', 'Oat bread', '{light}'), ('gone', 'Old bread', '{}');
    create function titles(wanted text default null) returns setof text language sql as
      $$ select title from posts where slug <> 'gone' and (wanted is null or slug = wanted) order by slug $$;
    create function tagged(names text[]) returns setof text language sql as $$ select title from posts where tags && names $$;
    create function first_of(list jsonb) returns text language sql as $$ select list->>0 $$;
    create function required(wanted text) returns text language sql as $$ select coalesce(wanted, 'nothing') $$;
    create function note_reader(reader text) returns void language sql as $$ insert into visits values (reader) $$;
    create function count_view(wanted text) returns void language sql as $$ update posts set views = views + 1 where slug = wanted $$;`
  const RENDERERS = ['dom', 'node', 'browser']
  const main = routed(
    `<Route index element={<Home />} /><Route path="post/:slug" element={<Post />} /><Route path="maybe/:slug" element={<Maybe />} />
    <Route path="calls" element={<Calls />} /><Route path="motto" element={<Motto />} />
    <Route path="retried" element={<QueryClientProvider client={new QueryClient()}><Retried /></QueryClientProvider>} />
    <Route path=":renderer/query" element={<QueryClientProvider client={new QueryClient()}><Query /></QueryClientProvider>} />`,
    `import { createClient } from '@supabase/supabase-js'
    import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
    const supabase = createClient(import.meta.env.VITE_SUPABASE_URL, import.meta.env.VITE_SUPABASE_PUBLISHABLE_KEY)
    const call = async (...given) => (await supabase.rpc(...given).throwOnError()).data
    ${USE_READ}
    function Home() {
      const count = useRead(async () => (await supabase.from('posts').select('*', { count: 'exact', head: true })).count)
      const files = useRead(async () => (await supabase.storage.from('photos').list()).data.map(({ name }) => name).join())
      return <><h1>{count} posts, and {files}</h1>
        {['post', 'maybe'].flatMap((route) => ['rye', 'gone', 'missing'].map((slug) => <Link key={route + slug} to={'/' + route + '/' + slug} />))}</>
    }
    function Post() {
      const { slug } = useParams()
      const title = useRead(async () => {
        await supabase.rpc('count_view', { wanted: slug })
        await supabase.from('visits').insert({ page: slug })
        return (await supabase.from('posts').select().eq('slug', slug).single()).data?.title
      })
      return <h1>{title ?? 'We have no post called ' + slug}</h1>
    }
    function Maybe() {
      const { slug } = useParams()
      return <h1>Maybe {useRead(async () => (await supabase.from('posts').select().eq('slug', slug).maybeSingle()).data?.title ?? '404')}</h1>
    }
    const Motto = () => <h1>{useRead(async () => (await supabase.from('settings').select().eq('key', 'motto').single()).data?.value ?? 'Fresh daily')}</h1>
    function Retried() {
      const { data, isLoading } = useQuery({ queryKey: ['hours'], queryFn: () => supabase.from('settings').select().eq('key', 'hours').single().throwOnError() })
      return <><p>Open</p><h1>{isLoading ? 'Loading' : data?.value ?? ' all day'}</h1></>
    }
    const Calls = () => <h1>{useRead(async () => (await Promise.all([
      call('titles'), call('titles', { wanted: null }).then((all) => all.length), call('titles', { wanted: 'oat' }),
      call('tagged', { names: ['dark, sour', 'a "quote"'] }), call('first_of', { list: ['Spelt'] }),
    ])).join(' / '))}</h1>
    function Query() {
      const { data } = useQuery({ queryKey: ['all'], async queryFn() {
        await supabase.rpc('count_view', { wanted: 'rye' })
        await supabase.rpc('note_reader', { reader: null })
        await supabase.from('visits').insert({ page: 'query' })
        return [await call('titles'), await call('required', { wanted: null })].join(' / ')
      } })
      return <h1>{data ?? 'Loading'}</h1>
    }`,
  )
  const options = (more = '') => ({
    options: `paths: ${JSON.stringify(RENDERERS.map((name) => `/${name}/query`))},
      routes: ${JSON.stringify(Object.fromEntries(RENDERERS.map((render) => [`/${render}/query`, { render }])))}, ${more}`,
  })
  const app = createApp(
    { 'src/main.jsx': main },
    options("server: { live: ['/post/*'] }, requests: { allow: ['/rpc/required'] }"),
  )
  let database, before, output

  beforeAll(async () => {
    database = await createDatabase(
      SQL,
      `create policy everyone on storage.objects for select using (true);`,
    )
    await database.asOwner('/storage/v1/bucket', {
      method: 'POST',
      body: '{ "id": "photos", "name": "photos", "public": true }',
    })
    const file = { method: 'POST', body: 'x', headers: { 'content-type': 'text/plain' } }
    await database.asOwner('/storage/v1/object/photos/loaf.txt', file)
    before = await database.dump()
    output = await app.build(database.env)
  })

  test('counts, storage and functions that read fill the page', () => {
    expect(textOf(app, 'index')).toBe('3 posts, and loaf.txt')
    expect(textOf(app, 'calls')).toBe('Oat bread,Rye bread / 2 / Oat bread / Rye bread / Spelt')
  })

  test.each(RENDERERS)('a query reads, and does not write, with render: %s', (renderer) => {
    expect(textOf(app, `${renderer}/query`)).toBe('Oat bread,Rye bread / nothing')
  })

  test('a page that waits for its view to be counted has its post, and no row has changed', async () => {
    expect(textOf(app, 'post/rye')).toBe('Rye bread')
    expect(await database.dump()).toEqual(before)
  })

  test('the summary says what was refused, to which pages, and nothing that was sent', () => {
    const line = /not sent, as they write.*/.exec(output)[0].replaceAll(database.url, '')
    expect(line).toContain(
      'POST /rest/v1/rpc/count_view (by /browser/query, /dom/query, /node/query and',
    )
    expect(line).toContain('POST /rest/v1/visits (by')
    expect(line).not.toMatch(/titles|required/)
    expect(output.replaceAll(database.url, '')).toContain(
      'not sent, as they may write: POST /rest/v1/rpc/note_reader (by /browser/query, /dom/query, /node/query). If a page reads its content from one, name it in requests: { allow }.',
    )
    expect(output).toMatch(/requests to http:\S+: \d+ sent, [1-9]\d* shared, 0 retried, 15 refused/)
    expect(output).not.toMatch(/Requests (?:failed|were turned down)/)
  })

  test('a missing row is no page, and a missing optional one leaves the default', () => {
    expect(app.listed().filter((path) => /post|maybe/.test(path))).toEqual([
      '/maybe/gone',
      '/maybe/rye',
      '/post/gone',
      '/post/rye',
    ])
    expect(app.htmlFiles().filter((name) => name.includes('missing'))).toEqual([])
    expect(output).toContain(
      'not found, as it shows what a made-up URL does: /maybe/missing, /post/missing',
    )
    expect([textOf(app, 'motto'), textOf(app, 'retried')]).toEqual(['Fresh daily', 'Open all day'])
  })

  test('a rule that allows every function sends none that writes, and one that names it does', async () => {
    const allowing = (rule) =>
      createApp({ 'src/main.jsx': main }, { options: `requests: { allow: ['${rule}'] }` })
    await allowing('/rest/v1/rpc/').build(database.env)
    expect(await database.dump()).toEqual(before)
    await allowing('/rpc/count_view').build(database.env)
    expect(await database.dump()).not.toEqual(before)
  })

  test('the server answers 404 for a post that was deleted, or never was', async () => {
    const { handler, status } = openHandler(app.root)
    onTestFinished(handler.close)
    await database.asOwner('/rest/v1/posts?slug=eq.gone', { method: 'DELETE' })
    const statuses = ['oat', 'gone', 'never'].map((slug) => status(`/post/${slug}`))
    expect(await Promise.all(statuses)).toEqual([200, 404, 404])
  })
})

test("Firestore's SDK reads queries, documents and a first snapshot, and writes nothing", async () => {
  const trees = 'alder beech cedar elm fir hazel larch'.split(' ')
  const firestore = await startFirestore({ trees, notices: ['Open', 'Überraschung'] })
  onTestFinished(firestore.close)
  const main = routed(
    '<Route index element={<Home />} /><Route path="tree/:id" element={<Tree />} />',
    `import { initializeApp } from 'firebase/app'
    import { addDoc, collection, connectFirestoreEmulator, doc, getDoc, getDocs, getFirestore, limit, onSnapshot, orderBy, query, startAfter } from 'firebase/firestore'
    const db = getFirestore(initializeApp({ projectId: 'demo-shop', apiKey: 'key' }))
    connectFirestoreEmulator(db, '127.0.0.1', ${firestore.port})
    ${USE_READ}
    function Home() {
      const [notices, setNotices] = useState('Loading')
      const [docs, setDocs] = useState([])
      const more = async (...from) => {
        const page = await getDocs(query(collection(db, 'trees'), orderBy('title'), ...from, limit(2)))
        setDocs((earlier) => [...earlier, ...page.docs])
      }
      useEffect(() => {
        more()
        addDoc(collection(db, 'visits'), { title: 'home' })
        return onSnapshot(collection(db, 'notices'), ({ docs }) => setNotices(docs.map((one) => one.data().title).join()))
      }, [])
      return <><h1>{notices}</h1><Link to="/tree/felled" />
        {docs.map((one) => <Link key={one.id} to={'/tree/' + one.id}> {one.data().title}</Link>)}
        <button onClick={() => more(startAfter(docs.at(-1)))} /></>
    }
    function Tree() {
      const { id } = useParams()
      return <h1>{useRead(async () => (await getDoc(doc(db, 'trees', id))).data()?.title ?? 'No such tree')}</h1>
    }`,
  )
  const app = createApp({ 'src/main.jsx': main })
  const output = await app.build({ PREHEAD_BROWSER: 'none' })
  expect(textOf(app, 'index')).toBe('Open,Überraschung alder beech')
  expect(app.listed()).toEqual(['/', ...trees.map((name) => `/tree/${name}`)])
  expect(textOf(app, 'tree/larch')).toBe('larch')
  expect(app.has('tree/felled.html')).toBe(false)
  expect(await firestore.count('visits')).toBe(0)
  expect(output).toMatch(/not sent, .*: POST \S+Firestore\/Write\/channel \(by \/\)/)
})

test('searches and loaders read by POST, and a page that lacks a refused read is named', async () => {
  const api = await listen(async (request, response) => {
    const body = await json(request).catch(() => ({}))
    const hits = [{ objectID: '1', name: `${body.requests?.[0].query} pot` }]
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify(body.requests ? { results: [{ hits }] } : ['Kettle']))
  })
  onTestFinished(api.close)
  const main = routed(
    `<Route index element={<Search />} /><Route path="data" element={<Suspense><Data /></Suspense>} />
    <Route path="own" element={<Own />} /><Route path="gate" element={<Gate />} />`,
    `import { liteClient } from 'algoliasearch/lite'
    const client = liteClient('app', 'key', { hosts: [{ url: '${new URL(api.origin).host}', accept: 'readWrite', protocol: 'http' }] })
    const post = (path) => fetch('${api.origin}' + path, { method: 'POST' }).then((response) => response.json())
    ${USE_READ}
    const Search = () => <h1>{useRead(async () => (await client.search({ requests: [{ indexName: 'pots', query: 'Tea' }] })).results[0].hits[0].name)}</h1>
    const Data = () => <h1>{usePageData('data', () => post('/data'))}</h1>
    const Own = () => <><h1>Results</h1><p>{useRead(() => post('/own-search'))}</p></>
    function Gate() {
      const [isChecked, setChecked] = useState(false)
      useEffect(() => void post('/session').catch(() => {}).finally(() => setChecked(true)), [])
      return isChecked && <h1>Welcome</h1>
    }`,
  )
  const app = createApp({ 'src/main.jsx': main })
  const output = await app.build({ PREHEAD_BROWSER: 'none' })
  const texts = ['index', 'data', 'own', 'gate'].map((name) => textOf(app, name))
  expect(texts).toEqual(['Tea pot', 'Kettle', 'Results', 'Welcome'])
  expect(api.urls().map((url) => url.split('?')[0])).toEqual(['/1/indexes/*/queries', '/data'])
  expect(output).toContain(
    `/own showed "Could not load" because POST ${api.origin}/own-search was not sent`,
  )
})
