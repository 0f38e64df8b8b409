import { HANDOVER_SCRIPT, STATE_ID } from '@prehead/react'
import { parse, type DefaultTreeAdapterTypes } from 'parse5'
import type { Outcome } from '../job.ts'

type Parent = DefaultTreeAdapterTypes.ParentNode
type Element = DefaultTreeAdapterTypes.Element

/** Marks that tell the starting app who owns a tag. */
const MARK = /^data-(?:prehead|rh$|react-helmet$|precedence$)/
/** Hints for loading, which say nothing of the page. */
const HINT = /^(?:preload|modulepreload|expect)$/
/** What `useId` gives, which is another in each of React's renderers. */
const GENERATED_ID = /[:«_][\w-]*?[rR]_?[\da-zH]*[:»_]/g

function valueOf(name: string, value: string): string {
  if (name === 'style') return value.replace(/\s*([:;])\s*/g, '$1').replace(/;$/, '')
  return /^(?:id|for|name|aria-)/.test(name) ? value.replace(GENERATED_ID, ':id:') : value
}

function isOnlyForStarting({ tagName, attrs }: Element): boolean {
  if (attrs.some(({ name, value }) => name === 'src' && HANDOVER_SCRIPT.test(value))) return true
  const wanted = { link: 'rel', script: 'id' }[tagName]
  const value = attrs.find(({ name }) => name === wanted)?.value ?? ''
  return tagName === 'link' ? HINT.test(value) : value === STATE_ID
}

function partsOf(parent: Parent): string[] {
  const { childNodes } = 'content' in parent ? (parent.content as Parent) : parent
  return childNodes.flatMap((node) => {
    if (!('tagName' in node)) return 'value' in node ? node.value.replaceAll('<', '&lt;') : []
    if (isOnlyForStarting(node)) return []
    const attributes = node.attrs
      .filter(({ name }) => !MARK.test(name))
      .map(({ name, value }) => ` ${name}=${JSON.stringify(valueOf(name, value))}`)
    const parts = partsOf(node)
    // The order of a head's tags means nothing, but for its style sheets.
    const content = node.tagName === 'head' ? inOrder(parts) : parts
    return `<${node.tagName}${attributes.sort().join('')}>${content.join('')}</${node.tagName}>`
  })
}

function inOrder(head: string[]): string[] {
  const isSheet = (tag: string): boolean => /^<style|^<link[^>]* rel="stylesheet"/.test(tag)
  const tags = head.filter((part) => part.trim())
  return [...tags.filter((tag) => !isSheet(tag)).sort(), ...tags.filter(isSheet)]
}

/** A file in a form that is the same however its renderer spelt it. */
export const normalized = (html: string): string => partsOf(parse(html)).join('')

/** Whether two renders of a URL give crawlers and visitors the same. */
export function isSamePage(one: Outcome, other: Outcome): boolean {
  const facts = ({ record: { status, location, sitemap }, isPage }: Outcome): string =>
    JSON.stringify([status, location, sitemap, isPage])
  return facts(one) === facts(other) && normalized(one.html ?? '') === normalized(other.html ?? '')
}
