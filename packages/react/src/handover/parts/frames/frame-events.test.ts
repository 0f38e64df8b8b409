// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { elementWith } from '../../../testing/element.ts'
import { holdFrameEvents } from './frame-events.ts'

test("a waiting frame's load and messages are heard once, when they are replayed", () => {
  const container = elementWith('<iframe src="/map"></iframe>')
  const frame = container.firstChild
  const events = holdFrameEvents(container, () => true)
  const heard = []
  const post = (data, source) => dispatchEvent(new MessageEvent('message', { data, source }))
  addEventListener('message', ({ data }) => heard.push(data))
  frame.addEventListener('load', ({ type }) => heard.push(type))

  post('ready', frame.contentWindow)
  post('from elsewhere', window)
  frame.dispatchEvent(new Event('load'))
  expect(heard.splice(0)).toEqual(['from elsewhere'])
  events.replay(frame)
  events.replay(frame)
  post('later', frame.contentWindow)
  expect(heard).toEqual(['ready', 'load', 'later'])
})
