import { identity, linkedPath } from '@prehead/core'
import { FILLED } from '@prehead/react'
import { matches, styleRulesOf } from '../dom/css/cascade.ts'
import { splitCss } from '../dom/css/syntax.ts'
import type { LivePage } from '../dom/live-page.ts'
import { attributesOf } from '../dom/run-scripts.ts'
import { textsIn, without, wordsIn } from '../dom/text.ts'
import {
  headAdditions,
  type AddedAsset,
  type Capture,
  type HeadAdditions,
} from '../html/from-capture.ts'
import type { NodeRender, PageSetup } from '../job.ts'
import { isNotice, isTrifle, substanceOf, type Substance } from './substance.ts'

/** More new times of day than this are a timetable. */
const MOST_CLOCKS = 2

export interface Comparison {
  /** What the page from Node is without. */
  lacks?: 'content' | 'visibility' | 'stillness' | 'sizes' | 'styles' | undefined
  /** How many of its words the running app does not show. */
  surplus: number
  /** How many more words the running app has than the page from Node. Fewer give a negative number. */
  gain: number
  /** What its head would need, where its body will do. */
  additions?: HeadAdditions | undefined
}

function lackOf(
  node: Substance,
  live: Substance,
  { site }: PageSetup,
  hasFetched: boolean,
): Comparison['lacks'] {
  const missing = without(live.words, node.words).length
  if (hasFetched ? missing : !isTrifle(missing, live.words.length)) return 'content'
  if (without(live.times, node.times).length > (hasFetched ? 0 : MOST_CLOCKS)) return 'content'
  const pages = ({ links }: Substance): string[] =>
    links.flatMap((href) => linkedPath(site, href)?.split('?')[0] ?? [])
  if (without([...new Set(pages(live))], pages(node)).length) return 'content'
  if (live.images.length > node.images.length * 1.25) return 'content'
  const unseen = without(live.visibleWords, node.visibleWords).length - missing
  if (!isTrifle(Math.max(0, unseen), live.words.length) || node.covers > live.covers)
    return 'visibility'
  return live.stilled > node.stilled ? 'stillness' : undefined
}

const squeezed = (css: string): string => css.replace(/\s+|;(?=\s*\})/g, '')

/** Whether a style sheet says anything about a document. One with no selectors may: it holds fonts or frames. */
function applies(css: string, elements: Element[]): boolean {
  const rules = styleRulesOf(css)
  return (
    !rules.length ||
    rules.some(({ selector, className, ...rule }) => {
      const plain = selector.replace(/::?(?:before|after|hover|focus[\w-]*|active)\b|::[\w-]+/g, '')
      const stateless = { ...rule, selector: plain || '*', className }
      return elements.some((element) => matches(element, stateless))
    })
  )
}

/** The rules that the page from Node needs and does not have. Unset when they do not fit its markup. */
function missingStyles(
  assets: AddedAsset[],
  file: Document,
  live: Document,
): AddedAsset[] | undefined {
  const has = squeezed(
    [...file.querySelectorAll(':not(noscript) > style')]
      .map(({ textContent }) => textContent)
      .join(''),
  )
  const [inFile, inLive] = [file, live].map(({ documentElement, body }) => [
    documentElement,
    body,
    ...body.querySelectorAll('*'),
  ]) as [Element[], Element[]]
  const needed: AddedAsset[] = []
  for (const tag of assets) {
    if (tag.tag === 'link') {
      if (tag.attributes.rel === 'stylesheet') needed.push(tag)
      continue
    }
    const all = tag.text ?? ''
    const rules = has ? splitCss(all, ';') : []
    const absent = rules.filter((rule) => !has.includes(squeezed(rule)))
    // Node writes its rules after the app's style sheets, where they would win.
    if (tag.leads && absent.length < rules.length) return undefined
    const text = has
      ? absent.map((rule) => (rule.endsWith('}') ? rule : `${rule};`)).join('\n')
      : all
    if (!text.trim()) continue
    if (applies(text, inFile)) needed.push({ ...tag, text })
    // Class names that count up as modules load can differ between the two builds.
    else if (
      !has &&
      applies(
        text,
        inLive.filter((element) => element.closest('body > *') && textsIn(element).length),
      )
    )
      return undefined
  }
  return needed
}

function headOf(
  file: Document,
  setup: PageSetup,
  capture: Capture,
): Parameters<typeof headAdditions>[1] {
  // The running app has no filled tags, and still has those of index.html that they cover.
  const filled = new Set(file.querySelectorAll(`[${FILLED}]`))
  const head = [...file.head.children]
    .filter((element) => !filled.has(element))
    .map((element) => ({
      tag: element.localName,
      attributes: attributesOf(element),
      text: element.textContent,
    }))
  const filledIdentities = new Set(
    [...filled].map((element) =>
      identity({ tag: element.localName, attributes: attributesOf(element) }),
    ),
  )
  const siteWide = [...setup.template.head, ...(capture.reported.siteDefaults?.tags ?? [])]
  const coveredTags = siteWide.filter((tag) => identity(tag) && filledIdentities.has(identity(tag)))
  return {
    head: [...head, ...coveredTags],
    htmlAttributes: attributesOf(file.documentElement),
    bodyAttributes: attributesOf(file.body),
  }
}

/** How a page from Node differs from the running app, in what matters to a crawler. */
export function compareWithNode(
  page: LivePage,
  setup: PageSetup,
  { html }: NodeRender,
  capture: Capture,
): Comparison {
  const { window, probe, changes } = page
  const file = new window.DOMParser().parseFromString(html, 'text/html')
  const style = page.readStyles()
  const node = substanceOf([file.querySelector(capture.container) ?? file.body], style)
  const nodeTexts = new Set(textsIn(file.body).map(({ data }) => data.trim()))
  const isNew = (element: Element): boolean =>
    !textsIn(element).some(({ data }) => data.trim().length > 12 && nodeTexts.has(data.trim()))
  const roots = [probe.container(), ...page.portals]
  const { answered, failed } = page.network
  const hasFetched = answered > 0
  const mayBeData = hasFetched || failed.length > 0
  const isPassing = (element: Element): boolean =>
    changes.isAnimated(element) ||
    (node.words.length > 0 &&
      isNotice(element, style, mayBeData ? undefined : roots[0]) &&
      isNew(element))
  const live = substanceOf(roots, style, isPassing)
  const { words } = substanceOf(roots, () => undefined)
  const counts = {
    surplus: without(node.words, words).length,
    gain: words.length - node.words.length,
  }
  // However few its words are, "0 happy customers" says something else.
  const counted = changes.counters().flatMap((counter) => wordsIn(counter))
  const lacks = without(counted, node.words).length
    ? 'content'
    : lackOf(node, live, setup, hasFetched)
  if (lacks) return { lacks, ...counts }
  if (page.hasStandInSizes) return { lacks: 'sizes', ...counts }

  // The same markup can be spelt two ways, and an effect's <noscript> shows no visitor anything.
  const head = capture.head.filter(({ tag }) => tag !== 'noscript')
  const { tags, assets } = headAdditions(setup.site, headOf(file, setup, capture), {
    ...capture,
    head,
  })
  const styles = missingStyles(assets, file, window.document)
  if (!styles) return { lacks: 'styles', ...counts }
  return {
    ...counts,
    additions: tags.length + styles.length ? { tags, assets: styles } : undefined,
  }
}
