import { rules, type AuditSettings } from '@prehead/audit'
import { parseSite, PreheadError } from '@prehead/core'
import type { CAC } from 'cac'

/** cac gives a number for digits, and a list for a flag that is repeated. */
type Value = string | number | (string | number)[] | undefined

interface Flags extends Record<'site' | 'html' | 'failOn' | 'ignore' | 'served', Value> {
  json?: boolean
}

const listOf = (value: Value): string[] => [value ?? []].flat().map(String)

function refuse(problem: string, remedy: string): never {
  throw new PreheadError('invalid-option', problem, remedy)
}

function settingsFrom(flags: Flags): AuditSettings {
  const failOn = listOf(flags.failOn).at(-1)
  if (failOn !== 'error' && failOn !== 'warning' && failOn !== 'never') {
    refuse(`--fail-on is "${failOn}"`, 'Give error, warning or never.')
  }
  const ignored = listOf(flags.ignore)
  const patterns = ignored.filter((value) => value.startsWith('/'))
  const ids = ignored.filter((value) => !value.startsWith('/')).flatMap((list) => list.split(','))
  const unknown = ids.find((id) => !Object.hasOwn(rules, id))
  if (unknown !== undefined) {
    refuse(
      `--ignore names "${unknown}", which is no rule`,
      `Give a route pattern such as /drafts/*, or one of: ${Object.keys(rules).join(', ')}.`,
    )
  }
  return {
    failOn,
    rules: Object.fromEntries(ids.map((id) => [id, 'off'])),
    routes: Object.fromEntries(patterns.map((pattern) => [pattern, false])),
    report: listOf(flags.html).at(-1),
  }
}

async function run(folder: string, flags: Flags): Promise<void> {
  const address = listOf(flags.site).at(-1)
  if (!address) {
    refuse('--site is missing', 'Say where the folder is published: --site https://example.com')
  }
  const site = parseSite(address)
  const options = { ...settingsFrom(flags), served: listOf(flags.served) }
  const { auditFolder } = await import('@prehead/audit/folder/audit-folder')
  const result = await auditFolder(String(folder), site, options)
  const { findings, pageCount: pages, reportFile } = result

  if (flags.json) {
    const errors = findings.filter(({ severity }) => severity === 'error').length
    const totals = { pages, errors, warnings: findings.length - errors }
    console.log(JSON.stringify({ site: site.origin + site.base, ...totals, findings }, null, 2))
  } else {
    console.log(
      result.summary || `The audit found nothing in ${pages} page${pages > 1 ? 's' : ''}.`,
    )
    if (reportFile) console.log(`\nThe report is in ${reportFile}`)
  }
  if (result.failure) process.exitCode = 1
}

export function addAuditCommand(cli: CAC): void {
  cli
    .command('audit <folder>', 'Check a folder of HTML for what crawlers will trip over')
    .option('--site <url>', 'Where the folder is published, with its sub-path if it has one')
    .option('--json', 'Print every finding as JSON')
    .option('--html <file>', 'Also write a report, outside the folder')
    .option('--fail-on <severity>', 'Exit with 1 on: error, warning or never', { default: 'error' })
    .option('--ignore <rule or pattern>', 'Skip a rule, or the pages that match (repeatable)')
    .option('--served <pattern>', 'Paths that exist although they have no file (repeatable)')
    .example('prehead audit dist --site https://example.com --html audit.html')
    .action(run)
}
