export type { CacheStore } from './cache/shared-store.ts'
export {
  createRenderService,
  type RenderService,
  type RenderServiceOptions,
} from './service/render-service.ts'
export { createHandler, type Handler, type HandlerOptions } from './site/handler.ts'
