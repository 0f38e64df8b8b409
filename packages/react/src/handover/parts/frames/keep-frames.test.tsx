// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react'
import { createRef } from 'react'
import { afterEach, expect, test } from 'vitest'
import { elementWith } from '../../../testing/element.ts'
import { keepFrames } from './keep-frames.ts'

// jsdom loads no frames, so any move will do.
Element.prototype.moveBefore = Node.prototype.insertBefore
afterEach(cleanup)

/** Renders each of `apps` in turn beside a file with one frame, and then swaps. */
function takeOver(...apps) {
  const [container, standIn] = [
    elementWith(''),
    elementWith('<iframe src="/map" class="old"></iframe>'),
  ]
  const file = standIn.firstChild
  const moveFrames = keepFrames(container, standIn, () => {})
  for (const app of apps) {
    render(app, { container })
    expect(container.contains(file)).toBe(false)
  }
  moveFrames()
  return { file, container, frames: [...container.querySelectorAll('iframe')] }
}

test("the app's ref and attributes go to the file's frame", () => {
  const ref = createRef()
  const { file, container } = takeOver(<iframe ref={ref} src="/map" title="Map" />)
  expect(ref.current).toBe(file)
  expect(container.innerHTML).toBe('<iframe src="/map" title="Map"></iframe>')
})

test.each([{ src: '/other' }, { sandbox: '' }, { name: 'map' }])(
  'a frame with %o is not the same one',
  (props) => {
    const { file, frames } = takeOver(<iframe src="/map" {...props} />)
    expect(frames.map((frame) => frame === file)).toEqual([false])
  },
)

test('of two frames with one URL, the second is a new one', () => {
  const { file, frames } = takeOver(
    <p>
      <iframe src="/map" />
      <iframe src="/map" />
    </p>,
  )
  expect(frames.map((frame) => [frame === file, frame.getAttribute('src')])).toEqual([
    [true, '/map'],
    [false, '/map'],
  ])
})

test('React can insert before the frame, remove it and make it again before the swap', () => {
  const page = (key, hasRule) => (
    <p>
      {hasRule && <br />}
      <iframe key={key} src="/map" />
    </p>
  )
  const { file, container, frames } = takeOver(page(1, false), page(1, true), page(2, true))
  expect(container.innerHTML).toBe('<p><br><iframe src="/map"></iframe></p>')
  expect(frames[0]).toBe(file)
})

test('a frame that the app has removed stays out of it', () => {
  expect(
    takeOver(
      <p>
        <iframe src="/map" />
      </p>,
      <p />,
    ).frames,
  ).toEqual([])
})

test('a frame that a library has destroyed does not come back', () => {
  expect(
    takeOver(
      <p>
        <iframe src="/map" ref={(frame) => frame?.remove()} />
      </p>,
    ).frames,
  ).toEqual([])
})

test("the DOM's own methods are back after the swap", () => {
  const { appendChild } = Node.prototype
  takeOver(<p />)
  expect(Node.prototype.appendChild).toBe(appendChild)
  expect(Object.hasOwn(HTMLElement.prototype, 'innerHTML')).toBe(false)
})
