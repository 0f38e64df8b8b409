import { intercept } from '../../../client/intercept.ts'
import { later } from '../../activity.ts'
import type { TakeAnswer } from '../../early-reads.ts'
import { isJsonRead, spyOnXhr } from './spy-on-xhr.ts'

/** What tells an app how its request went, and what ends that. */
const MEMBERS =
  'readyState status statusText responseURL responseText response getResponseHeader getAllResponseHeaders open abort'

/** Hands early answers to `XMLHttpRequest`, which axios uses. For all else the request is really sent. */
export function answerXhr(take: TakeAnswer): (() => void)[] {
  return spyOnXhr((request, call, isPlain, send) => {
    const early = take(call)
    if (!early || !isPlain) return send()
    let told: Record<string, unknown> = {}
    let isWaiting = true
    const giveUp = (): void => {
      stop()
      if (isWaiting) send()
      isWaiting = false
    }
    const stop = intercept(
      request,
      MEMBERS.split(' '),
      (real, name) =>
        /^open|^abort/.test(name)
          ? (...given: unknown[]) => (giveUp(), Reflect.apply(real() as () => void, request, given))
          : (told[name] ?? real()),
      (value) => value,
    )
    // The browser then reports the time-out itself.
    if (request.timeout)
      later(() => isWaiting && ((request.timeout = 1), giveUp()), request.timeout)

    async function receive(response: Response): Promise<void> {
      const { headers, status, statusText, url } = response
      const text = await response.text()
      if (!isWaiting || !isJsonRead(request, headers.get('content-type'))) return
      told = {
        readyState: request.DONE,
        status,
        statusText,
        responseURL: url,
        responseText: text,
        response: request.responseType === 'json' ? JSON.parse(text) : text,
        getResponseHeader: (name: string) => headers.get(name),
        getAllResponseHeaders: () => [...headers].map((pair) => `${pair.join(': ')}\r\n`).join(''),
      }
      isWaiting = false
      for (const type of ['readystatechange', 'load', 'loadend'])
        request.dispatchEvent(new ProgressEvent(type))
    }
    const finish = (): unknown => isWaiting && giveUp()
    early.answer.then((response) => response && receive(response)).then(finish, finish)
  })
}
