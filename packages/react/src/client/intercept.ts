/**
 * Stands between other code and some properties of one element, until the returned function is
 * called. `read` gives what they read as, and `write` what an assignment stores.
 */
export function intercept(
  target: object,
  names: string[],
  read: (real: () => unknown, name: string) => unknown,
  write: (value: unknown, name: string) => unknown,
): () => void {
  const prototype = Object.getPrototypeOf(target) as object
  for (const name of names) {
    Object.defineProperty(target, name, {
      configurable: true,
      get: () => read(() => Reflect.get(prototype, name, target), name),
      set(value) {
        Reflect.set(prototype, name, write(value, name), target)
      },
    })
  }
  return () => names.forEach((name) => Reflect.deleteProperty(target, name))
}
