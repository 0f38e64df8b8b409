import { hash } from 'node:crypto'
import type { HeadAdditions } from '../html/from-capture.ts'
import type { Outcome } from '../job.ts'

/** How a page or a route is rendered, and why. Plain data. */
export interface Choice {
  /** With `none`, nothing could render it, and its file is the empty app. */
  renderer: 'node' | 'dom' | 'browser' | 'none'
  reason: string
  /** What a body from Node takes from the emulated DOM. With `each`, that differs from URL to URL. */
  additions?: HeadAdditions | 'each' | undefined
}

export const COMPLETE: Choice = { renderer: 'node', reason: 'effects add nothing' }

const LACKS = {
  content: 'effects add content',
  visibility: 'effects reveal content',
  stillness: 'effects turn off an animation',
  sizes: 'effects size its slides',
  styles: 'its styles are made in the browser',
}
/** A page that shows this few words less after a failed request has only lost its spinner. */
const SPINNER_WORDS = 25

const inDom = (reason: string): Choice => ({ renderer: 'dom', reason })
const inNode = (reason: string): Choice => ({ renderer: 'node', reason })

function withAdditions(additions: HeadAdditions | undefined): Choice {
  if (!additions) return COMPLETE
  const parts = [additions.tags.length && 'head', additions.assets.length && 'styles']
  return {
    ...inNode(`with the ${parts.filter(Boolean).join(' and ')} that effects add`),
    additions,
  }
}

/** Chooses between two renders of one URL. Node's is kept unless the other is better. */
export function choose(node: Outcome, dom: Outcome, isNotFound = false): Choice {
  const { comparison, failure } = dom
  const isImpaired = !!(failure || dom.failedRequests || dom.refused?.length)
  const hasLoaded = !!node.nodeRender?.hasData && !node.failedRequests
  if (failure && !failure.isPartial) return inNode('it could not be checked')
  if (!isNotFound && !dom.isPage && !dom.record.location)
    return node.isPage ? inNode('it could not be checked') : COMPLETE
  // A live tree does not show that nothing matched below a `*` route, so its content decides.
  if (!isNotFound && !node.isPage)
    return comparison && !comparison.lacks ? COMPLETE : inDom('its routes appear after an effect')

  const [was, is] = [node.record, dom.record]
  if (was.location || is.location) {
    if (was.location && is.location) return COMPLETE
    if (was.location) return inDom('only Node is redirected')
    return dom.failedRequests && !node.nearlyEmpty ? COMPLETE : inDom('an effect redirects')
  }
  if (was.status !== is.status && !isImpaired) return inDom('an effect sets its status')
  if (!comparison) return inDom(LACKS.content)

  const { gain, surplus } = comparison
  // As many other words, as in another language, are no loss.
  const hasLostContent = surplus > SPINNER_WORDS && (failure || -gain > surplus / 2)
  if (isImpaired && gain < 0 && (hasLoaded || hasLostContent))
    return inNode('the emulated DOM showed less')
  if (comparison.lacks) return inDom(LACKS[comparison.lacks])
  if (dom.failedRequests && surplus && !hasLoaded) return inDom('it loads data in an effect')
  return withAdditions(comparison.additions)
}

const ORDER = ['none', 'node', 'dom', 'browser']

/** The same one whatever order they come in. There must be at least one. */
export function mostDemanding(choices: Choice[]): Choice {
  const weight = ({ renderer, reason }: Choice): string => `${ORDER.indexOf(renderer)} ${reason}`
  return choices.reduce((most, other) => (weight(other) > weight(most) ? other : most))
}

/** One choice for all of a route's URLs, from those that were checked. The most demanding decides. */
export function chooseForRoute(samples: Choice[]): Choice {
  const usable = samples.filter(({ renderer }) => renderer !== 'none')
  if (!usable.length) return samples[0] ? inDom(samples[0].reason) : COMPLETE
  const first = mostDemanding(usable)
  const adding = usable.find(({ additions }) => additions)
  if (first.renderer !== 'node' || !adding) return first
  // One URL cannot show whether its tags hold for the others.
  const isShared =
    usable.every((sample) => keyOf(sample) === keyOf(adding)) &&
    (usable.length > 1 || !(adding.additions as HeadAdditions).tags.length)
  return isShared ? adding : { ...adding, additions: 'each' }
}

const keys = new WeakMap<Choice, string>()

/** Equal for choices that give the same file. */
export function keyOf(choice: Choice): string {
  const { renderer, additions } = choice
  if (!additions) return renderer
  const key = keys.get(choice) ?? `${renderer} ${hash('sha1', JSON.stringify(additions), 'base64')}`
  keys.set(choice, key)
  return key
}
