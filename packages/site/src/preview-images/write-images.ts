import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { decodedFileName, pageFile, type Site } from '@prehead/core'
import { WORK_FOLDER, writeInto, type Render, previewPath, withHash } from '@prehead/render'
import type { PreviewImage, PreviewImages } from './preview-images.ts'

export interface ImageWriter {
  /** Renders a page, and writes its image beside it. */
  render: Render
  /** Empties the cache of what this build did not use. */
  finish(): void
}

/** Writes the images of a build into `dir`. Those that an earlier build drew come from a cache. */
export function imageWriter(
  images: PreviewImages,
  render: Render,
  site: Site,
  root: string,
  dir: string,
): ImageWriter {
  const cache = join(root, WORK_FOLDER, 'previews')
  const used = new Set<string>()

  async function bytesOf({ hash, paint }: PreviewImage): Promise<Buffer> {
    used.add(hash)
    if (existsSync(join(cache, hash))) return readFileSync(join(cache, hash))
    const bytes = await paint()
    // A build that is stopped must not leave half an image for the next one.
    writeInto(cache, `${hash}.part`, bytes)
    renameSync(join(cache, `${hash}.part`), join(cache, hash))
    return bytes
  }

  return {
    async render(job) {
      if (job.output !== 'file') return render(job)
      const { outcome, image } = await images.render(render, job)
      if (!image) return outcome
      writeInto(
        dir,
        decodedFileName(previewPath(job.path, image.hash)) as string,
        await bytesOf(image),
      )
      const file = job.entry ?? pageFile(site, job.path)
      writeInto(dir, file, withHash(readFileSync(join(dir, file), 'utf8'), image.hash))
      return outcome
    },
    finish() {
      for (const name of existsSync(cache) ? readdirSync(cache) : [])
        if (!used.has(name)) rmSync(join(cache, name), { force: true })
    },
  }
}
