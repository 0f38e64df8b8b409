import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, entry, indexHtml, start, temporaryDir } from '../support/app.ts'
import { listen } from '../support/listen.ts'
import { serveFolder } from '../support/static-host.ts'

const PATIENT = { timeout: 60_000 }
const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAUEBAAAACwAAAAAAQABAAACAkQBADs=', 'base64')

function run(command, args, env) {
  const home = temporaryDir()
  const program = start(command, args, { cwd: home, env: { HOME: home, ...env } })
  onTestFinished(() => (program.child.kill(), program.ended))
  return program
}

/** Each opens a URL. Playwright drives only its own builds of these, so the page reports what it sees. */
const BROWSERS = {
  Firefox(url) {
    const profile = temporaryDir()
    // A proxy that does not exist keeps its own services offline. Loopback is exempt.
    const settings = { type: 1, http: '127.0.0.1', http_port: 9, ssl: '127.0.0.1', ssl_port: 9 }
    const lines = Object.entries(settings).map(
      ([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`,
    )
    writeFileSync(join(profile, 'user.js'), lines.join('\n'))
    run('firefox-esr', ['--headless', '--no-remote', '--profile', profile, url])
  },
  async WebKit(url) {
    const screen = run('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'])
    const [display] = await vi.waitUntil(() => /^\d+$/m.exec(screen.output()), PATIENT)
    run('sh', ['-c', 'exec /usr/lib/*/webkit2gtk-4.1/MiniBrowser "$0"', url], {
      DISPLAY: `:${display}`,
    })
  },
}

const app = createApp({
  'index.html': indexHtml('<script src="/watch.js"></script>'),
  'public/motto.json': '"Made by hand"',
  'public/watch.js': `if (!window.__PREHEAD_CAPTURE__) {
    const report = (what) => fetch('/report/' + what)
    addEventListener('error', ({ message }) => report(message))
    addEventListener('unhandledrejection', ({ reason }) => report(reason))
    let last, frames
    const look = () => {
      const heading = document.querySelector('body > :not([aria-hidden]) h1')
      const stage = !heading ? 'blank' : heading.closest('[data-prehead-file]') ? 'aside' : Object.keys(heading).length ? 'live' : 'file'
      if (stage === 'blank' && last && last !== stage) report(stage)
      frames = stage === last ? frames + 1 : 0
      last = stage
      if (frames === 30 && /aside|live/.test(stage))
        report([stage, heading.textContent, getComputedStyle(heading).color, heading.offsetTop].join(';'))
      requestAnimationFrame(look)
    }
    look()
  }`,
  'src/style.css': `body { margin: 0 } h1 { color: green; margin: 0 } img { display: block }`,
  // After so much text, only the page's script finds the main image. WebKit needs some to paint early.
  'src/main.jsx': entry(
    '<Home />',
    `import './style.css'
    function Home() {
      const [motto, setMotto] = useState()
      useEffect(() => void fetch('/motto.json').then((response) => response.json()).then(setMotto), [])
      return <main>
        <aside style={{ position: 'absolute', left: 320 }}>{'Clay '.repeat(100)}</aside>
        <img alt="" src="/hero.gif" width="300" height="200" /><h1>{motto}</h1>
        <img alt="" src="/card.gif" width="100" height="50" />
        <p style={{ backgroundImage: 'url(/banner.gif)' }}>Sale</p>
      </main>
    }`,
  ),
})
beforeAll(() => app.build())

/** The app's host. A script waits for what `gate` gives, and `edit` gets the text of each file. */
async function host(gate, edit = (text) => text) {
  const files = await serveFolder(join(app.root, 'dist'))
  const server = await listen(async ({ url }, response) => {
    if (url.endsWith('.gif')) return response.end(PIXEL)
    if (/^\/assets\/.*\.js$/.test(url)) await gate(url)
    const file = await fetch(files + url)
    response.writeHead(200, { 'content-type': file.headers.get('content-type') })
    response.end(edit(await file.text()))
  })
  onTestFinished(server.close)
  const asked = (pattern) =>
    server.urls().flatMap((url) => pattern.exec(decodeURIComponent(url))?.[1] ?? [])
  return {
    origin: server.origin,
    asked,
    pictures: () => [...new Set(asked(/(\w+)\.gif$/))].sort(),
    reports: () => asked(/^\/report\/(.*)/),
  }
}

describe.each(Object.entries(BROWSERS))('in %s', (_name, open) => {
  test('the main image and the data come first, and the app takes over in place', async () => {
    let release
    const released = new Promise((resolve) => (release = resolve))
    const { origin, asked, pictures, reports } = await host(
      (url) => url.includes('index-') && released,
      // No time limit ends the wait.
      (text) => text.replaceAll(' 5000ms', ' 500s').replace('"patience":8', '"patience":9999'),
    )
    await open(origin)
    const seen = (stage) => `${stage};Made by hand;rgb(0, 128, 0);200`
    await expect.poll(reports, PATIENT).toEqual([seen('aside')])
    expect(pictures()).toEqual(['hero'])
    expect(asked(/(motto)/)).toHaveLength(1)
    release()
    await expect.poll(reports, PATIENT).toEqual([seen('aside'), seen('live')])
    await expect.poll(pictures, PATIENT).toEqual(['banner', 'card', 'hero'])
    expect(asked(/(motto)/)).toHaveLength(1)
  })

  test('images come although no script does', async () => {
    const { origin, pictures } = await host(() => new Promise(() => {}))
    await open(origin)
    await expect.poll(pictures, PATIENT).toContain('card')
  })
})
