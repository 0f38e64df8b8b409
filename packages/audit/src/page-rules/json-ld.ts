import type { Flag } from '../rules.ts'
import { shown } from '../text.ts'

type Item = Record<string, unknown>

/** Types, and the fields that they need. Of fields joined by `|`, one is enough. */
const REQUIREMENTS: [types: string, fields: string][] = [
  ['Article BlogPosting NewsArticle TechArticle', 'headline|name'],
  ['BreadcrumbList ItemList', 'itemListElement'],
  ['Course Dataset', 'name description'],
  ['Event MusicEvent FoodEvent SportsEvent', 'name startDate location'],
  ['FAQPage QAPage ProfilePage', 'mainEntity'],
  ['JobPosting', 'title description datePosted hiringOrganization'],
  ['LocalBusiness Restaurant CafeOrCoffeeShop Bakery BarOrPub Hotel Store', 'name address'],
  ['Organization WebSite', 'name|url'],
  ['Person SoftwareApplication', 'name'],
  ['Product', 'name offers|review|aggregateRating'],
  ['Recipe', 'name image'],
  ['Review', 'author itemReviewed reviewRating'],
  ['VideoObject', 'name thumbnailUrl uploadDate'],
]

const required = new Map<unknown, string[][]>(
  REQUIREMENTS.flatMap(([types, fields]) =>
    types.split(' ').map((type) => [type, fields.split(' ').map((field) => field.split('|'))]),
  ),
)

function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value]
}

function isItem(value: unknown): value is Item {
  return typeof value === 'object' && value !== null
}

function isGiven(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : (value ?? '') !== ''
}

function parse(source: string, flag: Flag): Item[] {
  try {
    const items = asList(JSON.parse(source))
    if (items.every(isItem)) return items
    flag('json-ld-invalid', `has JSON-LD that is not an object: ${shown(source.trim(), 60)}`)
  } catch {
    flag('json-ld-invalid', `has JSON-LD that is not JSON: ${shown(source.trim(), 60) || 'empty'}`)
  }
  return []
}

/** Only a page's top-level items are checked: a nested one is often a mere reference. */
export function checkJsonLd(sources: readonly string[], flag: Flag): void {
  const byId = new Map<unknown, Item>()
  for (const source of sources) {
    for (const block of parse(source, flag)) {
      if (!block['@context']) flag('json-ld-incomplete', 'has JSON-LD with no @context')
      for (const item of asList(block['@graph'] ?? block)) {
        if (!isItem(item)) continue
        // Items that share an @id describe one thing between them.
        const id = item['@id'] ?? item
        const earlier = byId.get(id)
        byId.set(id, earlier ? { ...earlier, ...item } : item)
      }
    }
  }
  for (const item of byId.values()) {
    if (!item['@type'] && !item['@id']) flag('json-ld-incomplete', 'has JSON-LD with no @type')
    for (const type of asList(item['@type'])) {
      const missing = required.get(type)?.filter((any) => !any.some((key) => isGiven(item[key])))
      if (!missing?.length) continue
      const fields = missing.map((any) => any.join(' or ')).join(', and no ')
      flag('json-ld-incomplete', `has ${type as string} JSON-LD with no ${fields}`)
    }
  }
}
