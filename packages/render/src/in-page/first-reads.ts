import { isJsonRead, readOf, spyOnXhr, type Call, type FirstReads, type Read } from '@prehead/react'
import type { InPage } from './capture-window.ts'

/** Each is in the file, and is wasted on a visitor who is signed in. */
const MOST_READS = 20
/** How PostgREST says that there is no such row, which is an answer. */
const NO_ROW = 406

/**
 * Gives the reads that the page sent before it had any answer, and that went well. They follow from
 * its bundle and URL alone, so they hold nothing that only this machine was told, such as a session.
 */
export function watchFirstReads(onlyReads: InPage['onlyReads']): () => FirstReads {
  // One that is sent twice is kept twice, as it may get two answers.
  const reads: (Read | undefined)[] = []
  const mayRepeat = ([url, { method = 'GET', body }]: Read): boolean =>
    /^(?:\/(?!\/)|https?:)/.test(url) &&
    (/^(?:GET|HEAD)$/.test(method) ||
      (method === 'POST' && onlyReads(new URL(url, location.href).href, `${body ?? ''}`)))
  let wasTold = false
  let byXhr: true | undefined

  /** Gives the function that notes how the request went, and says whether it is kept. */
  function note(call: Call): (status: number) => boolean {
    const read = wasTold ? undefined : readOf(call)
    const place = read ? reads.push(undefined) - 1 : 0
    return (status) => {
      const isAnswer = (status >= 200 && status < 300) || status === NO_ROW
      return !!read && isAnswer && mayRepeat(read) && !!(reads[place] = read)
    }
  }

  const { fetch: send } = window
  window.fetch = (...call) => {
    const keep = note(call)
    return send(...call).then((response) => {
      wasTold = true
      keep(response.status)
      return response
    })
  }
  spyOnXhr((request, call, isPlain, sendXhr) => {
    const keep = note(call)
    // It captures, to hear of the answer before the app does.
    request.addEventListener('readystatechange', () => (wasTold ||= request.readyState > 1), true)
    request.addEventListener('load', () => {
      const mayStandIn = isPlain && isJsonRead(request, request.getResponseHeader('content-type'))
      if (mayStandIn && keep(request.status)) byXhr = true
    })
    sendXhr()
  })
  return () => ({
    requests: reads.filter((read) => !!read).slice(0, MOST_READS),
    byXhr,
  })
}
