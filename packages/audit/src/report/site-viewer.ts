import type { LiveView, PageView, ViewerData } from './data.ts'
import type { Make, pageViewer, Rules } from './page-viewer.ts'

// This runs in the browser, under the terms set out in page-viewer.ts.

function pageRow(make: Make, page: PageView): HTMLElement {
  const badges = ['error', 'warning'].map((level) => {
    const { length } = page.findings.filter(({ severity }) => severity === level)
    const label = `${length} ${level}${length > 1 ? 's' : ''}`
    return length > 0 && make('span', { class: `badge ${level}` }, label)
  })
  return make(
    'tr',
    {},
    make(
      'td',
      {},
      make('a', { href: `#${encodeURI(page.path)}` }, page.path),
      make('div', { class: 'quiet' }, page.title),
    ),
    make(
      'td',
      { class: page.notIndexable ? 'quiet' : 'good' },
      page.notIndexable ? `No: it ${page.notIndexable}` : 'Yes',
    ),
    make('td', {}, badges),
  )
}

function pageTable(make: Make, pages: PageView[], rules: Rules): HTMLElement {
  const ROWS_AT_ONCE = 200
  const filters = new Map<string, (page: PageView) => boolean>([
    ['All pages', () => true],
    ['With findings', (page) => page.findings.length > 0],
    ['Not indexable', (page) => Boolean(page.notIndexable)],
  ])
  for (const id of new Set(pages.flatMap((page) => page.findings.map(({ rule }) => rule)))) {
    filters.set(rules[id]?.problem ?? id, (page) => page.findings.some(({ rule }) => rule === id))
  }
  const options = [...filters].map(([value, test]) =>
    make('option', { value }, `${value} (${pages.filter(test).length.toLocaleString('en-US')})`),
  )
  const label = 'Search by path, title or rule'
  const search = make('input', { type: 'search', placeholder: label, 'aria-label': label })
  const filter = make('select', { 'aria-label': 'Pages to show' }, options)
  const rows = make('tbody', {})
  const status = make('p', { class: 'quiet', role: 'status' })
  const more = make('button', { type: 'button' }, 'Show more')
  const words = pages.map(({ path, title = '', findings }) =>
    [path, title, ...findings.map(({ rule }) => rule)].join('\n').toLowerCase(),
  )

  let matches = pages
  const showMore = (): void => {
    const from = rows.children.length
    rows.append(...matches.slice(from, from + ROWS_AT_ONCE).map((page) => pageRow(make, page)))
    more.hidden = rows.children.length === matches.length
    status.textContent = matches.length
      ? `Showing ${rows.children.length} of ${matches.length.toLocaleString('en-US')}.`
      : 'No page matches.'
  }
  const update = (): void => {
    const query = search.value.trim().toLowerCase()
    matches = pages.filter(
      (page, i) => words[i]?.includes(query) && filters.get(filter.value)?.(page),
    )
    rows.replaceChildren()
    showMore()
  }
  search.oninput = filter.onchange = update
  more.onclick = showMore
  update()

  const headings = ['Page', 'Indexable', 'Findings'].map((name) => make('th', {}, name))
  return make(
    'section',
    { class: 'panel' },
    make('div', { class: 'controls' }, search, filter),
    make('table', {}, make('thead', {}, make('tr', {}, headings)), rows),
    make('div', { class: 'controls end' }, status, more),
  )
}

function overview(make: Make, { pages }: ViewerData, rules: Rules): HTMLElement {
  const findings = pages.flatMap((page) => page.findings)
  const errors = findings.filter(({ severity }) => severity === 'error').length
  const counts: [string, number, string][] = [
    ['Pages', pages.length, ''],
    ['Indexable', pages.filter((page) => !page.notIndexable).length, ''],
    ['Errors', errors, 'error'],
    ['Warnings', findings.length - errors, 'warning'],
  ]
  const tiles = counts.map(([name, count, tone]) =>
    make(
      'div',
      {},
      make('dt', {}, name),
      make('dd', { class: count ? tone : '' }, count.toLocaleString('en-US')),
    ),
  )
  return make(
    'div',
    {},
    make('h1', {}, 'What crawlers see'),
    make('dl', { class: 'panel facts totals' }, tiles),
    pageTable(make, pages, rules),
  )
}

function routeForm(make: Make, { href, path }: LiveView): HTMLElement {
  return make(
    'form',
    { class: 'controls', action: href },
    make('input', { name: 'path', value: path, 'aria-label': 'Route', spellcheck: 'false' }),
    make('button', {}, 'Inspect'),
  )
}

function startViewer({ make, panel, pageDetail }: typeof pageViewer, rules: Rules): void {
  const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as ViewerData
  const main = document.querySelector('main') as HTMLElement
  if (data.live) {
    const [page] = data.pages
    main.append(
      routeForm(make, data.live),
      page
        ? pageDetail(page, data, rules)
        : panel('No page to show', make('pre', { role: 'alert' }, data.live.error)),
    )
    new EventSource(`${data.live.href}/changes`).onmessage = () => location.reload()
    return
  }

  const list = overview(make, data, rules)
  let listScroll = 0
  const show = (): void => {
    const page = data.pages.find(({ path }) => `#${encodeURI(path)}` === location.hash)
    if (list.isConnected) listScroll = scrollY
    if (page) {
      main.replaceChildren(make('a', { href: '#' }, '← All pages'), pageDetail(page, data, rules))
      main.querySelector('h1')?.focus()
    } else {
      main.replaceChildren(list)
    }
    scrollTo(0, page ? 0 : listScroll)
  }
  addEventListener('hashchange', show)
  show()
}

export const siteViewer = { pageRow, pageTable, overview, routeForm, startViewer }
