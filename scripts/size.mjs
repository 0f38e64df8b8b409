import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const INTERNAL = join(import.meta.dirname, '../dist/internal')
/** What the plugin adds to every app, and its files. */
const RUNTIME = { startPage: 'internal/start', createAppRoot: 'internal/client' }

/** What a production Vite build of these imports weighs, React aside. `code` is the minified text. */
export async function weigh(names, entry = 'index') {
  const from = (name) =>
    JSON.stringify(join(import.meta.dirname, `../dist/${RUNTIME[name] ?? entry}.js`))
  const source = names.map((name) => `export { ${name} } from ${from(name)}`).join('\n')
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'weighed' ? '\0weighed' : null),
        load: (id) => (id === '\0weighed' ? source : null),
      },
    ],
    build: {
      write: false,
      rollupOptions: {
        input: 'weighed',
        external: ['react', 'react/jsx-runtime'],
        preserveEntrySignatures: 'strict',
      },
    },
  })
  const { code } = output[0]
  return { code, bytes: gzipSync(code, { level: 9 }).length }
}

/** What the handover script weighs, which pages load beside the app's bundle. */
export function weighHandoverScript(file = 'handover.js') {
  return gzipSync(readFileSync(join(INTERNAL, file)), { level: 9 }).length
}

if (import.meta.filename === process.argv[1]) {
  const three = ['PageTitle', 'HeadContent', 'HeadOutlet']
  for (const [names, entry] of [
    [three],
    [[...three, 'Seo', 'JsonLd']],
    [['Helmet', 'HelmetProvider'], 'helmet'],
    [Object.keys(RUNTIME)],
    [[...three, ...Object.keys(RUNTIME)]],
  ]) {
    console.log(`${(await weigh(names, entry)).bytes} bytes min+gzip: ${names.join(', ')}`)
  }
  for (const file of readdirSync(INTERNAL).filter((name) => name.startsWith('handover')))
    console.log(`${weighHandoverScript(file)} bytes min+gzip: ${file}`)
}
