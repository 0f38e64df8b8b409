const BLOCK_BITS = 20
const BLOCK_SIZE = 1 << BLOCK_BITS

/**
 * An exact set of paths in normal form, which are ASCII. It keeps their bytes outside the
 * JavaScript heap, where a `Set` of a million strings would have the collector copy them all.
 */
export class PathSet {
  size = 0
  /** Pairs of a hash and a position in `blocks`. Position 0 marks a free slot. */
  private slots = new Int32Array(2 << 10)
  /** Each path's bytes, then a 0. */
  private readonly blocks = [new Uint8Array(BLOCK_SIZE)]
  private used = 1

  /** Whether the path is new. */
  add(path: string): boolean {
    if (this.used + path.length >= BLOCK_SIZE) {
      this.blocks.push(new Uint8Array(BLOCK_SIZE))
      this.used = 0
    }
    const { slots, used } = this
    const block = this.blocks[this.blocks.length - 1] as Uint8Array
    let hash = 0x811c9dc5 | 0
    for (let i = 0; i < path.length; i++) {
      const code = path.charCodeAt(i)
      block[used + i] = code
      hash = Math.imul(hash ^ code, 0x01000193)
    }
    block[used + path.length] = 0
    hash ^= hash >>> 15

    const mask = slots.length - 1
    let slot = (hash << 1) & mask
    for (; slots[slot + 1]; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.holds(slots[slot + 1] as number, path)) return false
    }
    slots[slot] = hash
    slots[slot + 1] = ((this.blocks.length - 1) << BLOCK_BITS) | used
    this.used += path.length + 1
    if (++this.size * 4 > slots.length) this.grow()
    return true
  }

  private holds(position: number, path: string): boolean {
    const block = this.blocks[position >>> BLOCK_BITS] as Uint8Array
    const start = position & (BLOCK_SIZE - 1)
    for (let i = 0; i < path.length; i++) if (block[start + i] !== path.charCodeAt(i)) return false
    return block[start + path.length] === 0
  }

  private grow(): void {
    const old = this.slots
    const slots = (this.slots = new Int32Array(old.length * 2))
    const mask = slots.length - 1
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from + 1]) continue
      let slot = ((old[from] as number) << 1) & mask
      while (slots[slot + 1]) slot = (slot + 2) & mask
      slots[slot] = old[from] as number
      slots[slot + 1] = old[from + 1] as number
    }
  }
}
