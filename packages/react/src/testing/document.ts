export function resetDocument(head = '') {
  document.head.innerHTML = head
  document.documentElement.lang = 'en'
  document.body.removeAttribute('class')
}

/** One line for each element of a head, given as HTML or else the document's own. */
export function headLines(html?: string) {
  const head =
    html === undefined
      ? document.head
      : new DOMParser().parseFromString(`<head>${html}`, 'text/html').head
  return [...head.children]
    .filter((element) => element.id !== 'prehead-state')
    .map((element) => {
      const attributes = [...element.attributes].filter(
        ({ name }) => !/^data-(?:prehead|rh)$/.test(name),
      )
      return [
        element.localName,
        ...attributes.map(({ name, value }) => `${name}=${value}`),
        element.textContent,
      ]
        .join(' ')
        .trim()
    })
}
