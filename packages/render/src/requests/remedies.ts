import type { FailedRequest } from '../node/app/rendered-app.ts'

export const NO_SUCH_FILE = 'no file of the site has that name'

const OWN_MACHINE = /^https?:\/\/(?:localhost|127(?:\.\d+){3}|\[::1])[:/]/

/** What to do about a failed request, in sentences. */
export function remediesFor({ url, reason }: FailedRequest): string[] {
  if (reason === NO_SUCH_FILE)
    return [
      'Only files answer a relative URL during a build: add the file, or call the API by its absolute URL.',
    ]
  return [
    'Build again once the API answers.',
    ...(OWN_MACHINE.test(url)
      ? [
          "Visitors cannot reach your machine, so a build that you deploy needs the API's public URL.",
        ]
      : []),
  ]
}
