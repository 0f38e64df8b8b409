import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import {
  links,
  NOINDEX,
  page as html,
  png,
  SITE,
  writeSite,
} from '../packages/audit/src/testing/site.ts'
import { createApp, routed, viteConfig } from './support/app.ts'
import { openPage } from './support/browser.ts'

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url))

function audit(folder, ...flags) {
  return spawnSync(process.execPath, [CLI, 'audit', 'dist', ...flags], {
    cwd: dirname(folder),
    encoding: 'utf8',
  })
}

describe('in the build', () => {
  const app = createApp({
    'src/main.jsx': routed(`
      <Route index element={<>
        <Seo description="The home page" /><h1>Home</h1>
        <Link to="/nope" /><Link to="/old" /><Link to="/account" /><a href="/sitemap.xml" />
      </>} />
      <Route path="old" element={<Navigate to="/" />} />
      <Route path="account" element={<h1>Account</h1>} />
      <Route path="*" element={<h1>Lost</h1>} />`),
  })
  const configure = (audit) =>
    app.write({
      'vite.config.js': viteConfig({
        options: `routes: { '/account': { render: false } }, ${audit}`,
      }),
    })

  test('warns by default, and the command agrees', async () => {
    configure('')
    const output = await app.build()
    const command = await app.prehead([
      'audit',
      'dist',
      '--site',
      'https://shop.example',
      '--served',
      '/account',
    ]).ended
    for (const text of [output, command.output]) {
      expect(text).toContain('The audit found 1 error and 1 warning')
      expect(text).toContain('/: links to /nope, which does not exist')
      expect(text).toContain('/: links to /old, which redirects to /')
    }
  })

  test('fails on an error when asked, and still writes the report', async () => {
    configure(`audit: { failOn: 'error', report: 'audit.html' }`)
    expect(await app.failedBuild()).toContain('[prehead] audit-failed')
    expect(existsSync(join(app.root, 'audit.html'))).toBe(true)
  })

  test.each(['dist', 'public'])('refuses to put the report in %s', async (folder) => {
    configure(`audit: { report: '${folder}/audit.html' }`)
    expect(await app.failedBuild()).toContain('[prehead] report-misplaced')
  })
})

describe('prehead audit', () => {
  const broken = { 'index.html': html('Home', { body: links('/nope') }) }

  test('exits with 1 on an error, and prints only JSON when asked', () => {
    const { status, stdout } = audit(
      writeSite(broken),
      '--site',
      SITE,
      '--json',
      '--html',
      'r.html',
    )
    expect(status).toBe(1)
    expect(JSON.parse(stdout)).toMatchObject({
      pages: 1,
      errors: 1,
      findings: [
        {
          rule: 'link-broken',
          severity: 'error',
          url: `${SITE}/`,
          message: 'links to /nope, which does not exist',
        },
      ],
    })
  })

  test('passes on warnings, unless told otherwise', () => {
    const folder = writeSite({ 'index.html': html('Home', { lang: '' }) })
    expect(audit(folder, '--site', SITE)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('lang-missing'),
    })
    expect(audit(folder, '--site', SITE, '--fail-on', 'warning').status).toBe(1)
  })

  test.each([
    ['--ignore', 'h1-missing,link-broken'],
    ['--ignore', '/*'],
    ['--served', '/nope'],
  ])('passes with %s %s', (...flags) => {
    expect(audit(writeSite(broken), '--site', SITE, ...flags)).toMatchObject({
      status: 0,
      stdout: 'The audit found nothing in 1 page.\n',
    })
  })

  test.each([
    [[], '--site is missing'],
    [['--site', 'example.com'], 'Give the scheme and the host'],
    [['--site', SITE, '--ignore', 'links'], 'which is no rule'],
    [['--site', SITE, '--fail-on', 'all'], 'Give error, warning or never'],
    [['--site', SITE, '--html', 'dist/r.html'], 'would be deployed'],
  ])('refuses %j', (flags, message) => {
    const folder = writeSite(broken)
    expect(audit(folder, ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
    expect(existsSync(join(folder, 'r.html'))).toBe(false)
  })
})

describe('the report', () => {
  const MARKUP = '</script><img src=x onerror=alert(1)><!--'
  const escaped = MARKUP.replaceAll('<', '&lt;')

  async function openReport(options) {
    const many = Array.from({ length: 250 }, (_, i) => [`item/${i}.html`, html(`Item ${i}`)])
    const folder = writeSite({
      ...Object.fromEntries(many),
      'card.png': png(1200, 630),
      'legal.html': html('Legal', { head: NOINDEX }),
      'café.html': html(escaped, {
        head: `<meta property="og:image" content="${SITE}/card.png">`,
        body: `${links('/nope')}<p>${'Soup. '.repeat(100)}The end.</p>`,
      }),
    })
    audit(folder, '--site', SITE, '--html', 'report.html')
    const opened = await openPage(options)
    await opened.page.goto(pathToFileURL(join(folder, '../report.html')).href)
    return opened
  }

  test('lists the pages, with search, a filter and the reason a page is not indexable', async () => {
    const { page } = await openReport()
    const rows = page.locator('tbody tr')
    expect(await rows.count()).toBe(200)
    await page.getByRole('button', { name: 'Show more' }).click()
    expect(await rows.count()).toBe(252)
    await page.getByRole('searchbox').fill('ITEM 24')
    expect(await rows.count()).toBe(11)
    await page.getByRole('searchbox').clear()
    await page.getByRole('combobox').selectOption('Not indexable')
    expect(await rows.allTextContents()).toEqual(['/legalLegalNo: it is noindex'])
    await page.getByRole('combobox').selectOption('Broken link')
    expect(await rows.getByRole('link').allTextContents()).toEqual(['/café'])
  })

  test("shows a page's findings, previews and text as text, from the one file", async () => {
    const { page, requests } = await openReport()
    await page.getByRole('searchbox').fill('caf')
    await page.getByRole('link', { name: '/café' }).click()
    expect(await page.locator('.findings').textContent()).toContain('Links to /nope')
    expect(await page.locator('.title').allTextContents()).toEqual([MARKUP, MARKUP])
    expect(await page.locator('.text').textContent()).toMatch(/^<\/script><img.*The end\.$/)
    await expect
      .poll(() => page.locator('img').evaluate((image) => image.naturalWidth), { timeout: 10_000 })
      .toBe(1200)
    expect(requests).toEqual([expect.stringMatching(/report\.html$/)])

    await page.goBack()
    expect(await page.getByRole('searchbox').inputValue()).toBe('caf')
  })

  test('fits a phone, in dark colours', async () => {
    const { page } = await openReport({
      viewport: { width: 360, height: 700 },
      colorScheme: 'dark',
    })
    const width = () => page.evaluate(() => document.documentElement.scrollWidth)
    expect(await width()).toBe(360)
    await page.getByRole('link', { name: '/café' }).click()
    await page.locator('.card').waitFor()
    expect(await width()).toBe(360)
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(17, 20, 26)',
    )
  })
})
