import { patternTable } from '@prehead/core'
import * as v from 'valibot'
import { ruleIds, rules, type RuleId, type Severity } from './rules.ts'

/** A new severity for each rule named, or `'off'`. */
export type RuleSettings = Partial<Record<RuleId, Severity | 'off' | false>>

export interface AuditSettings {
  /**
   * Fails the build on a finding of this severity or worse.
   * @default 'never'
   */
  failOn?: Severity | 'never'
  /** @example { 'h1-missing': 'off', 'description-missing': 'error' } */
  rules?: RuleSettings
  /**
   * Settings by route pattern, where the most specific wins. `false` reports nothing there.
   * @example { '/embed/*': false, '/tags/:tag': { 'description-duplicate': 'off' } }
   */
  routes?: Record<string, RuleSettings | false>
  /**
   * Writes an HTML report to this file, relative to the project. `true` is `.prehead/audit.html`.
   * @default false
   */
  report?: string | boolean
  /** @default 70 */
  maxTitleLength?: number
  /** @default 200 */
  maxDescriptionLength?: number
}

/**
 * The checks that run on every page of a build. They warn by default; `false` skips them.
 * @example
 * prehead({ site, audit: { failOn: 'error', rules: { 'h1-missing': 'off' }, report: true } })
 */
export type AuditOption = boolean | AuditSettings

const level = v.optional(v.union([v.picklist(['error', 'warning', 'off']), v.literal(false)]))
const ruleSettings = v.strictObject(Object.fromEntries(ruleIds.map((id) => [id, level])))
const pattern = v.pipe(
  v.string(),
  v.startsWith('/', "Give a pattern that starts with a slash, such as '/blog/*'."),
)
const length = v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)))

export const auditOption: v.GenericSchema<AuditOption> = v.union([
  v.boolean(),
  v.strictObject({
    failOn: v.optional(v.picklist(['error', 'warning', 'never'])),
    rules: v.optional(ruleSettings),
    routes: v.optional(v.record(pattern, v.union([v.literal(false), ruleSettings]))),
    report: v.optional(v.union([v.boolean(), v.pipe(v.string(), v.nonEmpty('Name a file.'))])),
    maxTitleLength: length,
    maxDescriptionLength: length,
  }),
])

/** Gives a rule's severity on a path, or nothing where it is switched off. */
export function severityLookup(
  settings: AuditSettings,
): (rule: RuleId, path: string) => Severity | undefined {
  const byRoute = patternTable(settings.routes ?? {})
  return (rule, path) => {
    const level =
      byRoute(path)
        .map((route) => route && route[rule])
        .find((found) => found !== undefined) ??
      settings.rules?.[rule] ??
      rules[rule].severity
    return level === 'off' || level === false ? undefined : level
  }
}
