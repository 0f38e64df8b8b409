import { once } from 'node:events'
import { createServer } from 'node:http'

/** A server on a free loopback port, which notes the requests that it gets. */
export async function listen(listener) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push({ url: request.url, method: request.method, headers: request.headers })
    listener(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    urls: () => requests.map(({ url }) => url),
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
