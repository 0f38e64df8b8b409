import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { planFirstPaint, type PageSetup } from '@prehead/render'
import { assetBase, type Project } from '../project.ts'
import { handoverScripts, unveilSheet } from './handover-script.ts'

const HOST_FILES = [
  'vercel.json',
  'netlify.toml',
  'firebase.json',
  'staticwebapp.config.json',
  '_headers',
  '.htaccess',
  'nginx.conf',
]
/** The header's name and the next value, which is how each of those files has it. */
const POLICY =
  /content-security-policy[^]{0,40}?([a-z-]+-(?:src|uri|ancestors|requests)\b[^"\n]*)/gi

/** Plans the pages' first paint, for a client build in `outDir` whose files are `names`. */
export async function firstPaintOf(
  project: Project,
  setup: PageSetup,
  outDir: string,
  names: Set<string>,
  deployedPolicies: string[],
): Promise<PageSetup['firstPaint']> {
  const { root, config, site } = project
  const unveil = unveilSheet(project).fileName
  // Without the handover script, nothing would load what is left for later.
  const [{ fileName: script }] = handoverScripts(project)
  if (project.options.firstPaint === false || !names.has(script)) return undefined
  const hostFiles = [root, outDir]
    .flatMap((folder) => HOST_FILES.map((name) => join(folder, name)))
    .filter((file) => existsSync(file))
    .map((file) => readFileSync(file, 'utf8'))
  const policies = [...hostFiles, JSON.stringify(config.preview.headers ?? {})].flatMap((text) =>
    [...text.matchAll(POLICY)].map(([, policy]) => policy as string),
  )
  const bases = [...new Set([assetBase(project), site.base])]
  const urls = [...names].flatMap((name) => bases.map((base) => base + encodeURI(name)))
  const plan = await planFirstPaint(setup, {
    urls,
    policies: [...policies, ...deployedPolicies],
    unveil: names.has(unveil) ? bases[0] + unveil : undefined,
  })
  if (!plan.inline) {
    project.notes.add(
      "Your Content-Security-Policy forbids inline styles, so pages wait for their style sheets. For a sooner paint, add 'unsafe-inline' to its style-src, or set Vite's html.cspNonce.",
    )
  }
  return plan
}
