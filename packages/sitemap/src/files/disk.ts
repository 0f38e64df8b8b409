import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { messageOf, PreheadError } from '@prehead/core'
import { decodeText } from './decode-text.ts'

export type FileBody = string | Uint8Array

export function writeFailure(file: string, cause: unknown): PreheadError {
  return new PreheadError(
    'write-failed',
    `${file} could not be written: ${messageOf(cause)}`,
    'Check that the disk has room and that the folder is writable.',
    { cause },
  )
}

/** A file's bytes, or nothing when there is no such file. */
export async function readIfPresent(file: string): Promise<Buffer | undefined> {
  try {
    return await readFile(file)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw new PreheadError(
      'unreadable-file',
      `${file} could not be read: ${messageOf(cause)}`,
      'Check that it is a file and that you may read it.',
      { cause },
    )
  }
}

export async function readTextIfPresent(file: string): Promise<string | undefined> {
  const bytes = await readIfPresent(file)
  return bytes && decodeText(bytes)
}

/** Files that appear under their names only once all of them are complete. */
export class PendingFiles {
  private readonly temporary = new Map<string, string>()

  async add(file: string, body: FileBody): Promise<void> {
    const temporary = `${file}.${crypto.randomUUID().slice(0, 8)}.tmp`
    try {
      await mkdir(dirname(file), { recursive: true })
      this.temporary.set(file, temporary)
      await writeFile(temporary, body)
    } catch (cause) {
      throw writeFailure(file, cause)
    }
  }

  async publish(): Promise<void> {
    for (const [file, temporary] of this.temporary) {
      await rename(temporary, file).catch((cause) => Promise.reject(writeFailure(file, cause)))
      this.temporary.delete(file)
    }
  }

  async discard(): Promise<void> {
    for (const temporary of this.temporary.values()) await rm(temporary, { force: true })
  }
}

export async function writeAtomically(file: string, body: FileBody): Promise<void> {
  const pending = new PendingFiles()
  try {
    await pending.add(file, body)
    await pending.publish()
  } finally {
    await pending.discard()
  }
}
