/**
 * Once the app has defined a custom element, the file's copies of it come to life too. Each would draw
 * again, without its props, beside or in place of what the file shows. So it gets another root to draw in.
 */
export function keepShadows(parent: ParentNode): void {
  for (const host of parent.querySelectorAll('*')) {
    if (!host.shadowRoot) continue
    keepShadows(host.shadowRoot)
    let unseen: ShadowRoot | null = null
    host.attachShadow = (init) => (unseen = document.createElement('p').attachShadow(init))
    Object.defineProperty(host, 'shadowRoot', { get: () => unseen })
  }
}
