export { PreheadError } from '@prehead/core'
export type { SitemapHints, SitemapNews, SitemapVideo } from '@prehead/core'
export type { FeedItem } from './feeds/feed-options.ts'
export { writeFeed, type WriteFeedOptions } from './feeds/write-feed.ts'
export { aiSearchCrawlers, aiTrainingCrawlers } from './robots/ai-crawlers.ts'
export type { RobotsRule } from './robots/robots-text.ts'
export { writeRobots, type WriteRobotsOptions } from './robots/write-robots.ts'
export {
  writeSitemaps,
  type WriteSitemapsOptions,
  type WrittenSitemaps,
} from './sitemap/write-sitemaps.ts'
export { fromFile, type PathItem, type PathSource } from './sources/source.ts'
