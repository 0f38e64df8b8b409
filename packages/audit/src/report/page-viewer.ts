import type { Rule } from '../rules.ts'
import type { LiveView, PageView, TagView, ViewerData } from './data.ts'

// The functions of the two viewer files run in the browser, as their own source text. So they use
// nothing but their arguments and the functions of their own file, and build the page from text
// nodes, never from HTML.

export type Child = Node | string | false | undefined
export type Make = typeof make
export type Rules = Record<string, Rule>

function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>,
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name)
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value)
  for (const child of children.flat()) if (child) element.append(child)
  return element
}

function panel(heading: string, ...children: (Child | Child[])[]): HTMLElement {
  return make('section', { class: 'panel' }, make('h2', {}, heading), ...children)
}

function findingList({ findings }: PageView, rules: Rules): HTMLElement {
  if (!findings.length) return make('p', { class: 'good' }, 'Nothing to mend.')
  const items = findings.map(({ rule, severity, message }) =>
    make(
      'li',
      {},
      make('span', { class: `badge ${severity}` }, severity),
      ' ',
      make('code', {}, rule),
      make('p', {}, message.charAt(0).toUpperCase() + message.slice(1)),
      make('p', { class: 'quiet' }, rules[rule]?.fix),
    ),
  )
  return make('ul', { class: 'findings' }, items)
}

function searchResult(page: PageView): HTMLElement {
  const crumbs = [new URL(page.url).host, ...page.path.split('/').filter(Boolean)]
  return make(
    'div',
    { class: page.notIndexable ? 'result faded' : 'result' },
    make('div', { class: 'crumbs' }, crumbs.join(' › ')),
    make('div', { class: 'title', dir: 'auto' }, page.title || 'Untitled'),
    make('div', { class: 'snippet', dir: 'auto' }, page.description || page.text.slice(0, 160)),
  )
}

function shareCard({ card, title, description, url }: PageView, data: ViewerData): HTMLElement {
  const source = card.image && Object.hasOwn(data.images, card.image) && data.images[card.image]
  const note = card.image ? `Not shown here: ${card.image}` : 'No preview image'
  return make(
    'div',
    { class: card.image && card.style !== 'summary' ? 'card' : 'card small' },
    source ? make('img', { src: source, alt: '' }) : make('div', { class: 'blank' }, note),
    make(
      'div',
      { class: 'words' },
      make('div', { class: 'quiet' }, new URL(url).host),
      make('div', { class: 'title', dir: 'auto' }, card.title || title || 'Untitled'),
      make('div', { class: 'snippet', dir: 'auto' }, card.description || description),
    ),
  )
}

function factList(page: PageView): HTMLElement {
  const facts = {
    Indexable: page.notIndexable ? `No: it ${page.notIndexable}` : 'Yes',
    Sitemap: page.listed ? 'Listed' : `Not listed${page.leftOut ? `: ${page.leftOut}` : ''}`,
    Status: String(page.status),
    Canonical: page.canonical ?? 'None',
    Language: page.lang ?? 'None',
  }
  const rows = Object.entries(facts).map(([name, value]) =>
    make('div', {}, make('dt', {}, name), make('dd', {}, value)),
  )
  return make('dl', { class: 'panel facts' }, rows)
}

function crawlerText({ text, textLength }: PageView): HTMLElement {
  const total = textLength.toLocaleString('en-US')
  const cut = text.length < textLength ? `The first ${text.length.toLocaleString('en-US')} of ` : ''
  return panel(
    'Text a crawler gets',
    make('p', { class: 'quiet' }, `${cut}${total} characters, without JavaScript.`),
    text && make('p', { class: 'text', dir: 'auto', tabindex: '0' }, text),
  )
}

function tagItem({ html, source, overrode, dropped }: TagView): HTMLElement {
  const lost = (verb: string, tag: { html: string; source: string }): HTMLElement =>
    make(
      'div',
      { class: 'lost' },
      make('del', {}, make('code', {}, tag.html)),
      make('span', { class: 'quiet' }, `${verb} ${tag.source}`),
    )
  if (dropped) return make('li', {}, lost('dropped from', { html, source }))
  return make(
    'li',
    {},
    make('div', {}, make('code', {}, html), make('span', { class: 'source' }, source)),
    overrode.map((tag) => lost('overrides', tag)),
  )
}

function livePanels({ href, tags, links }: LiveView): Child[] {
  const anchors = links.map((path) =>
    make('li', {}, make('a', { href: `${href}?${new URLSearchParams({ path })}` }, path)),
  )
  return [
    tags.length > 0 && panel('Head tags', make('ul', { class: 'tags' }, tags.map(tagItem))),
    links.length > 0 && panel('Links to', make('ul', { class: 'links' }, anchors)),
  ]
}

function pageDetail(page: PageView, data: ViewerData, rules: Rules): HTMLElement {
  const hasContent = page.status < 300 || (page.status >= 400 && (page.title || page.text))
  const previews = make(
    'div',
    { class: 'pair' },
    make(
      'div',
      {},
      panel('Search result', searchResult(page)),
      panel('Findings', findingList(page, rules)),
    ),
    panel('Share card', shareCard(page, data)),
  )
  return make(
    'article',
    {},
    make('h1', { tabindex: '-1' }, page.path),
    factList(page),
    hasContent ? [previews, crawlerText(page)] : panel('Findings', findingList(page, rules)),
    data.live && livePanels(data.live),
  )
}

export const pageViewer = {
  make,
  panel,
  findingList,
  searchResult,
  shareCard,
  factList,
  crawlerText,
  tagItem,
  livePanels,
  pageDetail,
}
