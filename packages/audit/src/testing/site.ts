import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { crc32, deflateSync } from 'node:zlib'
import { parseSite } from '@prehead/core'
import { onTestFinished } from 'vitest'
import { auditFolder } from '../folder/audit-folder.ts'

export const SITE = 'https://example.com'

/** A page with nothing to find, until one of its parts is replaced. */
export function page(name, parts = {}) {
  const {
    lang = ' lang="en"',
    title = `<title>${name}</title>`,
    description = `<meta name="description" content="All about ${name}.">`,
    head = '',
    content = `<h1>${name}</h1><p>Words about ${name}.</p>`,
    body = '',
  } = parts
  return `<!doctype html><html${lang}><head><meta charset="utf-8">${title}${description}${head}</head><body>${content}${body}</body></html>`
}

export const NOINDEX = '<meta name="robots" content="noindex">'
export const canonical = (path) => `<link rel="canonical" href="${SITE}${path}">`
export const links = (...hrefs) => hrefs.map((href) => `<a href="${href}">link</a>`).join('')
export const redirect = (to) => `<meta http-equiv="refresh" content="0; url=${to}">`
export const sitemap = (...paths) =>
  `<?xml version="1.0"?><urlset>${paths.map((path) => `<url><loc>${SITE}${path}</loc></url>`).join('')}</urlset>`

/** A black PNG. */
export function png(width, height) {
  const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
  const chunk = (type, ...parts) => {
    const data = Buffer.concat([Buffer.from(type), ...parts])
    return Buffer.concat([uint32(data.length - 4), data, uint32(crc32(data))])
  }
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', uint32(width), uint32(height), Buffer.from([8, 0, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.alloc((width + 1) * height))),
    chunk('IEND'),
  ])
}

/** Writes the files to `dist` in a temporary folder, and gives the path of `dist`. */
export function writeSite(files) {
  const root = mkdtempSync(join(tmpdir(), 'prehead-audit-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const folder = join(root, 'dist')
  mkdirSync(folder)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** Every finding in the files, as `rule path`. There is a clean home page unless they replace it. */
export async function found(files, { site = SITE, ...options } = {}) {
  const folder = writeSite({ 'index.html': page('Home'), ...files })
  const { findings } = await auditFolder(folder, parseSite(site), options)
  return findings.map(({ rule, path }) => `${rule} ${path}`)
}
