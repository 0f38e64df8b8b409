import { reactData, type Fiber } from '@prehead/core'

export interface HostProps {
  children?: unknown
  style?: Record<string, unknown>
  value?: unknown
  defaultValue?: unknown
  suppressHydrationWarning?: boolean
  dangerouslySetInnerHTML?: { __html: string }
}

type Host = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>> & { muted?: boolean }

function correctStyle({ style }: Host, file: Host, own: Host, props: HostProps): void {
  const wanted = Object.entries(props.style ?? {}).map(
    ([name, value]) => [name.replace(/^(?!--).*/, hyphenate), value] as const,
  )
  const isStale = (name: string): boolean => {
    const built = file.style.getPropertyValue(name)
    return built !== own.style.getPropertyValue(name) && built === style.getPropertyValue(name)
  }
  // A shorthand cannot always be read back, so text is taken as the app gave it.
  for (const [name, value] of wanted.filter(([name]) => isStale(name)))
    style.setProperty(name, typeof value === 'string' ? value : own.style.getPropertyValue(name))
  const ownNames = Array.from(own.style)
  for (const name of Array.from(file.style))
    if (!ownNames.includes(name)) style.removeProperty(name)
}

const hyphenate = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase()

function correctAttributes(element: Host, file: Host, own: Host, props: HostProps): void {
  for (const attribute of [...file.attributes, ...own.attributes]) {
    const { name } = attribute
    const wanted = own.getAttribute(name)
    const built = file.getAttribute(name)
    if (wanted === built) continue
    if (name === 'style') {
      correctStyle(element, file, own, props)
      if (!wanted && !element.getAttribute(name)) element.removeAttribute(name)
    } else if (element.getAttribute(name) === built) {
      if (wanted === null) element.removeAttribute(name)
      else element.setAttributeNode(own.getAttributeNode(name)?.cloneNode() as Attr)
    } else if (name === 'class') {
      const tokens = [...new Set([...own.classList, ...element.classList])].filter(
        (token) =>
          !file.classList.contains(token) ||
          (own.classList.contains(token) && element.classList.contains(token)),
      )
      element.setAttribute(name, tokens.join(' '))
    }
  }
}

/** What a field shows is in properties, which attributes only give a start. */
function correctState(element: Host, file: Host, own: Host, props: HostProps): void {
  const value = props.value ?? props.defaultValue
  if (element.options && value != null) {
    for (const option of element.options) {
      option.selected = [value].flat().map(String).includes(option.value)
      if (props.value == null) option.defaultSelected = option.selected
    }
  } else if (element.matches('input,textarea')) {
    if (element.type === 'textarea') element.defaultValue = own.defaultValue
    if (own.value !== file.value) element.value = own.value
    if (own.checked !== file.checked) element.checked = own.checked
  }
  if (own.muted) element.muted = true
}

/** React does not compare HTML that is set as a string, or text that it was told may differ. */
function correctContent(element: Host, file: Host, own: Host, props: HostProps): void {
  const html = props.dangerouslySetInnerHTML?.__html
  if (html != null && own.innerHTML !== file.innerHTML && element.innerHTML === file.innerHTML)
    element.innerHTML = html
  if (!props.suppressHydrationWarning) return
  if (/string|number/.test(typeof props.children) && element.textContent === file.textContent)
    element.textContent = `${props.children}`
  for (const node of element.childNodes) {
    const fiber = reactData<Fiber<unknown>>(node, 'Fiber')
    const text = fiber?.memoizedProps
    if (typeof text === 'string' && (fiber?.alternate?.memoizedProps ?? text) === text)
      node.nodeValue = text
  }
}

/**
 * Makes a hydrated `element` what React would have made for this visitor, `own`, wherever that is
 * not what the `file` had. What an effect has changed since is left as it is.
 */
export function correctElement(
  element: Element,
  file: Element,
  own: Element,
  props: HostProps,
): void {
  for (const correct of [correctAttributes, correctState, correctContent])
    correct(element as Host, file as Host, own as Host, props)
}
