// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { elementWith } from '../../../testing/element.ts'
import { correctElement } from './correct-element.ts'

/** The file's element after an `effect` and the correction. */
function corrected(file, own, props = {}, effect = (_element) => {}) {
  const [element, ...others] = [file, file, own].map((html) => elementWith(html).firstChild)
  effect(element)
  correctElement(element, ...others, props)
  return element
}

test("attributes become this visitor's", () => {
  expect(corrected('<a href="/in" hidden></a>', '<a href="/out" rel="me"></a>').outerHTML).toBe(
    '<a href="/out" rel="me"></a>',
  )
})

test('what an effect has changed stays', () => {
  const element = corrected(
    '<p class="a light" title="x">',
    '<p class="a dark" title="y">',
    {},
    (p) => {
      p.classList.add('measured')
      p.title = 'z'
    },
  )
  expect([element.className, element.title]).toEqual(['a dark measured', 'z'])
})

test('styles are set and removed one by one', () => {
  const { style } = corrected('<p style="color: red; top: 1px">', '<p style="color: blue">', {
    style: { color: 'blue' },
  })
  expect(style.cssText).toBe('color: blue;')
})

test('fields and HTML that React does not compare are corrected', () => {
  expect(corrected('<input type=checkbox checked>', '<input type=checkbox>').checked).toBe(false)
  const select = '<select><option>a</option><option>b</option></select>'
  expect(corrected(select, select, { value: 'b' }).value).toBe('b')
  const props = { dangerouslySetInnerHTML: { __html: '<i>dark</i>' } }
  expect(corrected('<p><i>light</i>', '<p><i>dark</i>', props).innerHTML).toBe('<i>dark</i>')
})
