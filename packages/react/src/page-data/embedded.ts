import { unflatten } from 'devalue'
import { browserStore } from '../store/browser-store.ts'

/** A promise that React's `use` and React Router's `<Await>` read without suspending. */
function fulfilled([value]: [unknown]): Promise<unknown> {
  return Object.assign(Promise.resolve(value), {
    status: 'fulfilled',
    value,
    _tracked: true,
    _data: value,
  })
}

export function reviveData(data: unknown[]): Map<string, unknown> {
  return unflatten(data, { Fulfilled: fulfilled }) as Map<string, unknown>
}

let embedded: Map<string, unknown> | undefined

/** The data that the file was rendered with, by key. */
export function embeddedData(): Map<string, unknown> {
  const { data } = browserStore().state
  return (embedded ??= data ? reviveData(data) : new Map())
}
