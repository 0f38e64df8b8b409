import type { Rule } from '../redirects/parse-rule.ts'
import { isPermanent } from '../redirects/rule-table.ts'
import { namesIn } from '../redirects/templates.ts'
import {
  hostTarget,
  letterFor,
  returnsToItself,
  translateRules,
  withBase,
  withoutOwnFileRules,
  type HostJob,
} from './host-job.ts'
import { ourBlock, ownLines, sourceText, targetText, writeRedirectsFile } from './redirects-file.ts'

function ruleLine({ site }: HostJob, rule: Rule): string | undefined {
  const source = sourceText(withBase(site, rule.from), rule.names)
  const target = targetText(hostTarget(site, rule), rule)
  if (!source || !target || returnsToItself(rule)) return undefined
  const captures = rule.names?.slice(namesIn(rule.from).length) ?? []
  const query = (rule.query ?? []).map(([name, value]) => {
    const wanted =
      value === null ? `:${letterFor(rule, captures.shift() as string)}` : encodeURIComponent(value)
    return `${encodeURIComponent(name)}=${wanted}`
  })
  // Forced, or the redirect page at the same URL would win. Netlify has only 301 and 302.
  return [source, ...query, target, isPermanent(rule.status) ? '301!' : '302!'].join(' ')
}

/** Netlify serves clean URLs and 404.html unasked, and a file beats a rule that is not forced. */
export async function writeNetlify(job: HostJob): Promise<void> {
  const redirects = translateRules(withoutOwnFileRules(job), 'Netlify', (rule) =>
    ruleLine(job, rule),
  )
  const fallbacks = job.clientRoutes.map((route) => {
    const wholeSegments = route.replace(/\{([^*}]+)\}[^/]+/g, '{$1}').replace(/[^/]+(?=\{\*)/, '')
    return `${sourceText(withBase(job.site, wholeSegments))} ${job.site.base}200.html 200`
  })
  const [before, catchAll] = await ownLines(job)
  await writeRedirectsFile(job, [...before, ...ourBlock([...redirects, ...fallbacks]), ...catchAll])
}
