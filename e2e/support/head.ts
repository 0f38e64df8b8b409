import { JSDOM } from 'jsdom'

export const parse = (html) => new JSDOM(html).window.document

/** Runs in jsdom and in Chromium. Scripts and links that only load the page differ by design, and are left out. */
function describeHead(head) {
  return [...head.children]
    .filter(
      (element) =>
        !element.matches(
          '[href*="/assets/"], [type=module], [rel=expect], [data-prehead-used], [data-vite-dev-id], [data-prehead-fallback]',
        ),
    )
    .filter((element) => !element.matches('noscript') || !element.innerHTML.includes('/assets/'))
    .map((element) => {
      const attributes = [...element.attributes]
        .filter(({ name }) => !name.startsWith('data-prehead'))
        .map(({ name, value }) => `${name}=${value}`)
      return [element.localName, ...attributes, element.textContent].join(' ').trim()
    })
    .filter((line) => line !== 'meta charset=UTF-8')
}

/** A file's head, one line for each element. */
export const headOfFile = (html) => describeHead(parse(html).head)

export const headOfPage = (page) => page.locator('head').evaluate(describeHead)

/** Opens a URL of an app made with `entry`, and waits for React to take over. */
export async function visit(page, url) {
  const response = await page.goto(url)
  await page.waitForFunction(() => window.mounted)
  return response
}
