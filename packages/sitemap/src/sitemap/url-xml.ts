import { element, escapeXml } from '../xml.ts'
import type { CheckedHints } from './hints.ts'
import { newsXml } from './news.ts'
import { videoXml } from './video.ts'

/** The image, video and news elements of a URL. */
export function mediaXml({ images, videos, news }: CheckedHints): string {
  let xml = ''
  if (images)
    for (const url of images) xml += `<image:image>${element('image:loc', url)}</image:image>`
  if (videos) for (const video of videos) xml += videoXml(video)
  return news ? xml + newsXml(news) : xml
}

/** All ASCII, apart from `extensions`. */
export function urlXml(url: string, hints: CheckedHints, extensions: string): string {
  const { lastmod, changefreq, priority } = hints
  let xml = `<url><loc>${escapeXml(url)}</loc>`
  if (lastmod) xml += `<lastmod>${lastmod}</lastmod>`
  if (changefreq) xml += `<changefreq>${changefreq}</changefreq>`
  if (priority !== undefined) xml += `<priority>${priority}${priority % 1 ? '' : '.0'}</priority>`
  return `${xml}${extensions}</url>\n`
}
