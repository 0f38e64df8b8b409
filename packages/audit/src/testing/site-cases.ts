import { a, b, home, robots, listing, alternates, PAIR, TO_HOME } from './parts.ts'
import { canonical, links, NOINDEX, page, redirect, SITE, sitemap } from './site.ts'

export const siteCases = {
  'link-broken': {
    fires: [
      ...['/nope', 'nope.pdf', `${SITE}/nope?x=1#y`, '/a/index.html'].map((href) =>
        a({ body: links(href) }),
      ),
      a({ body: links('/nope') }, { _redirects: '/* /200.html 200', '200.html': '' }),
    ],
    misses: [
      a(
        {
          body: links(
            '/b',
            '/b.html',
            'b?x=1',
            '/index.html',
            '',
            'mailto:x@example.com',
            '//other.example/nope',
            `${SITE}.example/nope`,
          ),
        },
        b(),
      ),
      a(
        { body: links('/menu.pdf', '/café', '/caf%C3%A9/') },
        { 'menu.pdf': '', 'café/index.html': page('C') },
      ),
      {
        'docs/index.html': page('D', { body: links('intro', '../') }),
        'docs/intro.html': page('I'),
      },
      a({ head: '<base href="/docs/">', body: links('intro') }, { 'docs/intro.html': page('I') }),
      a({ body: links('/app/7') }, { _redirects: '/app/* /200.html 200' }),
      a({ body: links('/account') }, { '200.html': '', ...robots('Disallow: /account') }),
    ],
  },
  'link-redirect': {
    fires: [
      a({ body: links('/old') }, { 'old.html': redirect('/') }),
      a(
        { body: links('/old') },
        { 'old.html': `<head>${canonical('/')}<noscript>${redirect('/')}</noscript>` },
      ),
      a({ body: links('/old/1') }, { _redirects: '/old/:id / 301' }),
    ],
    misses: [
      a({ body: links('/b') }, b({ head: '<meta http-equiv="refresh" content="300">' })),
      a({ body: links('/b') }, b({ head: `<noscript>${redirect('/')}</noscript>` })),
    ],
  },
  'fragment-broken': {
    fires: [
      a({ body: links('#nope') }),
      a({ body: links('/b#Menu') }, b({ body: '<p id="menu">' })),
    ],
    misses: [
      a({ body: links('#', '#top', '#/route', '#:~:text=Words', '#tab=2') }),
      a(
        { body: links('/b#caf%C3%A9', 'b.html#old', '/b#z') },
        b({ body: '<p id="z"><p id="café"><a name="old"></a>' }),
      ),
      a({ body: links('/menu.pdf#page2') }, { 'menu.pdf': '' }),
    ],
  },
  'page-orphan': {
    fires: [a({ body: links('/a', '/a.html') }, listing('/', '/a'))],
    misses: [
      a({}, listing('/')),
      a({}, { ...listing('/', '/a'), ...home({ body: links('a.html#top') }) }),
      a({ head: PAIR }, { ...b({ head: PAIR }), ...listing('/a', '/b') }),
    ],
  },
  'canonical-multiple': {
    fires: [a({ head: canonical('/a') + canonical('/a') })],
    misses: [a({ head: canonical('/a') })],
  },
  'canonical-broken': {
    fires: [a({ head: canonical('/nope') })],
    misses: [
      a({ head: canonical('/a.html') }),
      a({ head: '<link rel="canonical" href="https://other.example/x">' }),
    ],
  },
  'canonical-redirect': {
    fires: [a({ head: canonical('/old') }, { 'old.html': redirect('/') })],
    misses: [a({}, { 'old.html': canonical('/a') + redirect('/a') })],
  },
  'canonical-noindex': {
    fires: [a({ head: canonical('/b') }, b({ head: NOINDEX }))],
    misses: [a({ head: canonical('/a') + NOINDEX })],
  },
  'canonical-home': {
    on: ['/a', '/b'],
    fires: [
      a(TO_HOME, b(TO_HOME)),
      { 'a.html': page('Home', TO_HOME), 'b.html': page('Home', TO_HOME) },
    ],
    misses: [{ 'home.html': page('Home', TO_HOME) }, a(TO_HOME, b())],
  },
  'site-blocked': {
    on: ['/'],
    fires: [a({ head: NOINDEX }, { ...robots('Disallow: /'), ...listing('/') })],
    misses: [{ 'robots.txt': 'User-agent: GPTBot\nDisallow: /' }, robots('Disallow:')],
  },
  'noindex-blocked': {
    fires: [a({ head: NOINDEX }, robots('Disallow: /a'))],
    misses: [a({ head: NOINDEX }, robots('Disallow: /a/')), a({}, robots('Disallow: /a'))],
  },
  'asset-blocked': {
    fires: [
      a({ head: '<link rel="stylesheet" href="/static/x.css">' }, robots('Disallow: /static/')),
      a({ body: '<script src="x.js"></script>' }, robots('Disallow: /*.js$')),
    ],
    misses: [
      a(
        { head: '<script src="/static/x.js"></script>' },
        robots('Disallow: /static/', 'Allow: /static/*.js'),
      ),
      a(
        { head: '<script src="https://cdn.example/static/x.js"></script>' },
        robots('Disallow: /static/'),
      ),
    ],
  },
  'sitemap-noindex': {
    fires: [a({ head: NOINDEX }, listing('/a'))],
    misses: [
      a(
        { head: '<meta name="robots" content="nofollow">' },
        { ...listing('/a'), ...home({ body: links('/a') }) },
      ),
    ],
  },
  'sitemap-missing': {
    fires: [listing('/', '/a')],
    misses: [{ ...listing('/index.html', '/menu.pdf'), 'menu.pdf': '' }],
  },
  'sitemap-conflict': {
    fires: [
      { ...listing('/a'), 'a.html': redirect('/') },
      a({}, { ...listing('/a'), ...robots('Disallow: /a') }),
      a({ head: canonical('/b') }, { ...listing('/a'), ...b() }),
    ],
    misses: [{ ...home({ head: canonical('/index.html') }), ...listing('/') }],
  },
  'sitemap-invalid': {
    on: ['/sitemap.xml'],
    fires: [
      robots(`Sitemap: ${SITE}/sitemap.xml`),
      { 'sitemap.xml': sitemap('/').slice(0, -12) },
      { 'sitemap.xml': sitemap('/').replace(SITE, 'http://localhost:5173') },
    ],
    misses: [robots('Sitemap: https://other.example/sitemap.xml')],
  },
  'hreflang-invalid': {
    fires: [
      ...['en-UK', 'en_GB', 'english', 'jp', 'es-419', ''].map((code) =>
        a({ head: alternates({ [code]: '/a' }) }),
      ),
      a({ head: '<link rel="alternate" hreflang="en" href="/a">' }),
      a({ head: alternates({ en: '/a', fr: '/nope' }) }),
      a({
        head: `${alternates({ en: '/a' })}<link rel="alternate" hreflang="EN" href="https://other.example/">`,
      }),
    ],
    misses: [
      a({ head: alternates({ 'en-gb': '/a', 'zh-Hant-TW': '/a', uk: '/a', 'x-default': '/a' }) }),
      a({
        head: '<link rel="alternate" type="application/rss+xml" hreflang="en" href="/rss.xml">',
      }),
    ],
  },
  'hreflang-not-reciprocal': {
    fires: [a({ head: PAIR }, b()), a({ head: alternates({ 'en-US': '/b' }) }, b({ head: PAIR }))],
    misses: [
      a({ head: PAIR + alternates({ 'x-default': '/' }) }, b({ head: PAIR })),
      a({
        head: `${alternates({ en: '/a' })}<link rel="alternate" hreflang="de" href="https://other.example/">`,
      }),
    ],
  },
}
