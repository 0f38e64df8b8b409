import { readablePath } from '@prehead/core'
import { rules, type Finding } from './rules.ts'
import { counted, shown } from './text.ts'

const MESSAGES_SHOWN = 5
const PAGES_SHOWN = 3

function groupBy(findings: readonly Finding[], key: (finding: Finding) => string): Finding[][] {
  const groups = new Map<string, Finding[]>()
  for (const finding of findings) {
    const name = key(finding)
    const group = groups.get(name)
    if (group) group.push(finding)
    else groups.set(name, [finding])
  }
  return [...groups.values()]
}

function line(same: Finding[]): string {
  const pages = same.slice(0, PAGES_SHOWN).map(({ path }) => shown(readablePath(path)))
  const rest = same.length - pages.length
  const more = rest ? ` and ${rest.toLocaleString('en-US')} more` : ''
  return `  ${pages.join(', ')}${more}: ${same[0]?.message}`
}

function section(findings: Finding[]): string {
  const { rule, severity, fix } = findings[0] as Finding
  const pages = new Set(findings.map(({ path }) => path)).size
  const byMessage = groupBy(findings, ({ message }) => message).sort((a, b) => b.length - a.length)
  const hidden = byMessage.slice(MESSAGES_SHOWN).reduce((sum, same) => sum + same.length, 0)
  return [
    `${severity} ${rule}: ${rules[rule].problem} (${counted(pages, 'page')})`,
    ...byMessage.slice(0, MESSAGES_SHOWN).map(line),
    ...(hidden ? [`  and ${counted(hidden, 'more finding')}`] : []),
    `  Fix: ${fix}`,
  ].join('\n')
}

/** `2 errors and 1 warning`. */
export function totals(findings: readonly Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length
  return `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`
}

/** A few lines a rule, however many pages there are. Empty when nothing was found. */
export function summarize(findings: readonly Finding[], pageCount: number): string {
  if (!findings.length) return ''
  const sections = groupBy(findings, ({ rule, severity }) => severity + rule).map(section)
  const heading = `The audit found ${totals(findings)} in ${counted(pageCount, 'page')}.`
  return [heading, ...sections].join('\n\n')
}
