// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from 'vitest'
import { elementWith } from '../../../testing/element.ts'
import { findTwins } from '../../twins.ts'
import { holdEvents } from '../../visitor.ts'
import { recordEarlyInput } from './early-input.ts'

vi.stubGlobal('PointerEvent', MouseEvent)

const FORM = '<input name="name"><button>Add</button>'

function type(field, value) {
  field.value = value
  field.dispatchEvent(new Event('input', { bubbles: true }))
}

/** What an app with `appHtml` hears of what `visit` did to the file. */
async function heardAfter(
  visit,
  { appHtml = FORM, hasLeft = false, isLate = false, before = (_field) => {} } = {},
) {
  const [file, app] = [elementWith(FORM), elementWith(appHtml)]
  onTestFinished(() => document.body.replaceChildren())
  before(file.firstChild)
  const handover = {
    events: [],
    isWaiting: (element) => file.contains(element),
    hasLeft: () => hasLeft,
  }
  let input = isLate ? undefined : recordEarlyInput(file, handover)
  holdEvents(handover, () => input?.takeEvents())
  const heard = []
  app.addEventListener('click', ({ target }) => heard.push(target.textContent))
  app.addEventListener('input', ({ target }) => heard.push(target.value))
  visit(...file.children)
  input ??= recordEarlyInput(file, handover)
  input.move(findTwins(file, app))
  await input.replay()
  await input.replay()
  return heard
}

function order(field, button) {
  type(field, 'A')
  type(field, 'Ada')
  button.click()
  type(field, 'Bo')
}

test('input is replayed once and in order, with only the last of each run of typing', async () => {
  expect(await heardAfter(order)).toEqual(['Ada', 'Add', 'Bo'])
})

test('a press on a button that the app does not have is dropped', async () => {
  const appHtml = FORM.replace('Add', 'Remove')
  expect(await heardAfter(order, { appHtml })).toEqual(['Ada', 'Bo'])
})

test('nothing is replayed on another page', async () => {
  expect(await heardAfter(order, { hasLeft: true })).toEqual([])
})

test('what was typed before the script came is found in the field', async () => {
  expect(await heardAfter(() => {}, { before: (field) => type(field, 'Ada') })).toEqual(['Ada'])
})

test('what was done while the part for input was on its way is replayed once', async () => {
  const visit = (field, button) => (type(field, 'Ada'), button.click())
  expect(await heardAfter(visit, { isLate: true })).toEqual(['Ada', 'Add'])
})
