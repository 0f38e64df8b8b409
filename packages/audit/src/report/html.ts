import { createHash } from 'node:crypto'
import { escapeHtml, escapeJson } from '@prehead/core'
import { rules } from '../rules.ts'
import type { ViewerData } from './data.ts'
import { pageViewer } from './page-viewer.ts'
import { siteViewer } from './site-viewer.ts'
import { styles } from './styles.ts'

/** Tells a report from a file of the user's. */
export const REPORT_MARK = '<meta name="generator" content="Prehead audit">'

function viewerScript(): string {
  const functions = [...Object.values(pageViewer), ...Object.values(siteViewer)]
  // A bundler may have renamed a function, so each is called by the name that it has now.
  const parts = Object.entries(pageViewer).map(([key, { name }]) => `${key}: ${name}`)
  const start = `${siteViewer.startViewer.name}({ ${parts.join(', ')} }, ${escapeJson(JSON.stringify(rules))})`
  // HTML parsers drop carriage returns, which would change the script's hash.
  return [...functions, start].join('\n').replaceAll('\r', '')
}

/** The report, or the inspector's page: one document that needs no other file. */
export function viewerHtml(data: ViewerData): string {
  const name = data.live ? 'Prehead inspector' : 'Prehead audit'
  const script = viewerScript()
  const policy = [
    "default-src 'none'",
    "style-src 'unsafe-inline'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    data.live ? "img-src 'self' data: https:; connect-src 'self'" : 'img-src data:',
  ]
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${REPORT_MARK}
<meta name="robots" content="noindex">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<title>${name}: ${escapeHtml(data.live?.path ?? data.site)}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<header><div><strong>${name}</strong><span class="quiet">${escapeHtml(data.site)}</span></div></header>
<main><noscript>This page needs JavaScript.</noscript></main>
<script type="application/json" id="data">${escapeJson(JSON.stringify(data))}</script>
<script type="module">${script}</script>
</body>
</html>
`
}
