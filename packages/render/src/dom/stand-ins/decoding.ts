import { runInContext } from 'node:vm'
import { gunzipSync, inflateRawSync, inflateSync } from 'node:zlib'
import { escapeHtml } from '@prehead/core'
import { override, type EmulatedPage, type PageWindow } from '../page-window.ts'

const INFLATERS = { gzip: gunzipSync, deflate: inflateSync, 'deflate-raw': inflateRawSync }

/** Node's own works on another thread, and the page's clock would run on without it. */
class Decompression extends TransformStream<Uint8Array, Uint8Array> {
  constructor(format: keyof typeof INFLATERS) {
    const chunks: Uint8Array[] = []
    super({
      transform: (chunk) => void chunks.push(chunk),
      flush: (output) => output.enqueue(INFLATERS[format](Buffer.concat(chunks))),
    })
  }
}

/** Compiling takes real time, so the page's clock stands still for it. */
function waitForWebAssembly({ window, clock }: EmulatedPage): void {
  const own = runInContext('WebAssembly', window) as typeof WebAssembly
  const { compile, instantiate } = own
  const bytesOf = async (response: Response | PromiseLike<Response>): Promise<ArrayBuffer> =>
    (await response).arrayBuffer()
  override(own, {
    compile: (bytes: BufferSource) => clock.deliver(compile(bytes)),
    instantiate: (source: BufferSource, imports?: WebAssembly.Imports) =>
      clock.deliver(instantiate(source, imports)),
    compileStreaming: async (response: Response) => own.compile(await bytesOf(response)),
    instantiateStreaming: async (response: Response, imports?: WebAssembly.Imports) =>
      own.instantiate(await bytesOf(response), imports),
  })
}

/** happy-dom drops CDATA sections, in which feeds keep their titles and articles. */
function parserWithCdata({ DOMParser: Parser }: PageWindow): typeof DOMParser {
  return class DOMParser extends Parser {
    override parseFromString(text: string, type: DOMParserSupportedType): Document {
      const asText = (whole: string, data?: string): string =>
        data === undefined ? whole : escapeHtml(data)
      const source = String(text)
      return super.parseFromString(
        type === 'text/html'
          ? source
          : source.replace(/<!--[^]*?-->|<!\[CDATA\[([^]*?)]]>/g, asText),
        type,
      )
    }
  }
}

/** What pages use to turn bytes and markup into something else. */
export function installDecoding(page: EmulatedPage): void {
  waitForWebAssembly(page)
  override(page.window, {
    DecompressionStream: Decompression,
    DOMParser: parserWithCdata(page.window),
    createImageBitmap: async () => ({ width: 1, height: 1, close() {} }),
  })
}
