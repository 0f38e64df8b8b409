import { MIN_IMAGE_SIDE } from '../page-rules/preview.ts'
import type { RuleId } from '../rules.ts'
import { fileAt } from '../site-files.ts'
import type { SiteFlag, WholeSite } from '../whole-site.ts'

type Verdict = [rule: RuleId, message: string] | undefined

async function judge(site: WholeSite, id: number): Promise<Verdict> {
  const has = `has the preview image ${site.name(id)}`
  const path = site.index.pathOf(id)
  const file = fileAt(site.contents.dirs, path)
  if (!file) {
    if (site.contents.hasPath(path)) return undefined
    return ['preview-image-missing', `${has}, which does not exist`]
  }
  const { imageSize } = await import('image-size')
  try {
    const { width = Infinity, height = Infinity, type } = imageSize(file)
    if (type === 'svg' || Math.min(width, height) >= MIN_IMAGE_SIDE) return undefined
    return ['preview-image-small', `${has}, which is ${width}×${height}`]
  } catch {
    // The file is there, in a format whose size is unknown to us.
    return undefined
  }
}

export async function checkPreviewImages(site: WholeSite, flag: SiteFlag): Promise<void> {
  const verdicts = new Map<number, Verdict>()
  for (const page of site.pages) {
    if (page.status !== 200) continue
    for (const id of site.index.slice(page.assetsEnd, page.imagesEnd)) {
      if (!verdicts.has(id)) verdicts.set(id, await judge(site, id))
      const verdict = verdicts.get(id)
      if (verdict) flag(verdict[0], page.path, verdict[1])
    }
  }
}
