import { useState, type ReactNode } from 'react'
import { readSaved, toggleSaved } from '../data/saved.ts'

/** It reads localStorage as it renders, so it belongs inside `<ClientOnly>`. */
export function SaveButton({ id }: { id: string }): ReactNode {
  const [saved, setSaved] = useState(readSaved)
  return (
    <button className="button" onClick={() => setSaved(toggleSaved(id))}>
      {saved.includes(id) ? 'Saved' : 'Save for later'}
    </button>
  )
}
