/** Something that a visitor did, which can be done again to another element. */
export interface Action {
  element: Element
  run(element: Element): unknown
  /** It sets a value, so a later one on the same element makes it needless. */
  isValue?: boolean
}

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>> & { open?: boolean }

const isTicked = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio'

/** Whether a field has been changed from what the file's HTML gave it. */
export function isEdited(element: Element): boolean {
  const field = element as Field
  // Editable text has no default to compare with.
  if (field.isContentEditable) return field === document.activeElement
  const original = field.cloneNode(true) as Field
  const form = document.createElement('form')
  form.append(original)
  form.reset()
  return field.value !== original.value || field.checked !== original.checked
}

/** An editor keeps a model of its own, which only typing reaches. */
function typeInto(editor: HTMLElement, text: string): void {
  const active = document.activeElement as HTMLElement
  editor.focus({ preventScroll: true })
  getSelection()?.selectAllChildren(editor)
  document.execCommand('insertText', false, text)
  active.focus({ preventScroll: true })
}

/** Notes a field's state, to be set in a way that reaches React's `onChange`. */
export function recordField(element: Element): Action {
  const { value, checked, files, options, open, isContentEditable, innerText } = element as Field
  const chosen = [...(options ?? [])].filter(({ selected }) => selected).map(({ value }) => value)

  function run(field: Field): void {
    if (isContentEditable) {
      typeInto(field, innerText)
    } else if (open !== undefined) {
      field.open = open
    } else if (isTicked(field)) {
      field.checked = !checked
      field.click()
    } else {
      if (files) {
        field.files = files
      } else if (field.options) {
        for (const option of field.options) option.selected = chosen.includes(option.value)
      } else {
        // React compares with what was last set on the element, and misses what the prototype sets.
        field.value = value ? '' : '0'
        Reflect.set(Object.getPrototypeOf(field), 'value', value, field)
      }
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true }))
    }
  }
  return { element, run, isValue: !isTicked(element as Field) }
}

/** Notes a click. Menus and tabs often act on the way down, so the whole press is played. */
export function recordPress(element: Element, click: PointerEventInit): Action {
  return {
    element,
    run(target) {
      for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
        target.dispatchEvent(new PointerEvent(type, click))
    },
  }
}
