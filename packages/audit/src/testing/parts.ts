import { canonical, page, SITE, sitemap } from './site.ts'

export const a = (parts, others = {}) => ({ 'a.html': page('A', parts), ...others })
export const b = (parts) => ({ 'b.html': page('B', parts) })
export const home = (parts) => ({ 'index.html': page('Home', parts) })
export const titled = (text) => ({ title: `<title>${text}</title>` })
export const described = (text) => ({ description: `<meta name="description" content="${text}">` })
export const image = (url) => ({ head: `<meta property="og:image" content="${url}">` })
export const robots = (...lines) => ({ 'robots.txt': ['User-agent: *', ...lines].join('\n') })
export const listing = (...paths) => ({ 'sitemap.xml': sitemap(...paths) })
export const script = (text) => `<script type="application/ld+json">${text}</script>`
export const jsonLd = (data) => ({
  head: script(JSON.stringify({ '@context': 'https://schema.org', ...data })),
})
export const alternates = (table) =>
  Object.entries(table)
    .map(
      ([language, path]) => `<link rel="alternate" hreflang="${language}" href="${SITE}${path}">`,
    )
    .join('')
export const PAIR = alternates({ 'en-GB': '/a', 'en-US': '/b' })
export const STYLE = `<style>${'p{color:red}'.repeat(3000)}</style>`
export const TO_HOME = { head: canonical('/') }
