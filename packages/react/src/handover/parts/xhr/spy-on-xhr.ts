import type { Call } from '../../early-reads.ts'
import { spy } from '../../spy.ts'

type Opened = { url: URL | string; method: string; headers: [string, string][]; isPlain: boolean }

/** Gives `onSend` each `XMLHttpRequest`, with the arguments of an equal `fetch`. One that blocks or has a password is not plain. */
export function spyOnXhr(
  onSend: (request: XMLHttpRequest, call: Call, isPlain: boolean, send: () => void) => void,
): (() => void)[] {
  const { prototype } = XMLHttpRequest
  const opened = new WeakMap<XMLHttpRequest, Opened>()
  return [
    spy(prototype, 'open', (open, [method, url, isAsync = true, user], request) => {
      open()
      opened.set(request, { url, method, headers: [], isPlain: isAsync && !user })
    }),
    spy(prototype, 'setRequestHeader', (set, header, request) => {
      set()
      opened.get(request)?.headers.push(header)
    }),
    spy(prototype, 'send', (send, [body], request) => {
      const found = opened.get(request)
      if (!found) return send()
      opened.delete(request)
      const { url, isPlain, ...init } = found
      const credentials = request.withCredentials ? 'include' : 'same-origin'
      onSend(request, [url, { ...init, body: body as BodyInit, credentials }], isPlain, send)
    }),
  ]
}

/** Whether `fetch` can stand in: it reads all text as UTF-8, which JSON always is. */
export const isJsonRead = (request: XMLHttpRequest, type: string | null): boolean =>
  /^(?:|text|json)$/.test(request.responseType) && /json/.test(`${type}`)
