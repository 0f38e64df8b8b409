import { crawlerMiddleware } from 'prehead/edge'

export default {
  fetch(request, env) {
    const middleware = crawlerMiddleware({
      service: env.RENDER_SERVICE,
      token: env.PRERENDER_TOKEN,
      timeout: env.RENDER_TIMEOUT,
    })
    // Everyone else goes to the zone's origin server. For a Worker with static assets, write
    // middleware(request, (request) => env.ASSETS.fetch(request)) and set run_worker_first.
    return middleware(request)
  },
}
