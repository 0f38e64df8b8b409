import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseSite, PreheadError, type Site } from '@prehead/core'
import { distFolder, type AppSetup } from '@prehead/prerender'
import type { ResolvedConfig } from 'vite'
import type { PreheadOptions } from './options.ts'

/** The app as every part of the plugin sees it, once Vite has resolved its configuration. */
export interface Project extends AppSetup {
  options: PreheadOptions
  config: ResolvedConfig
  root: string
  htmlFile: string
  /** Lines for the build summary. */
  notes: Set<string>
}

export function readIndexHtml({ htmlFile }: Pick<Project, 'htmlFile'>): string {
  return existsSync(htmlFile) ? readFileSync(htmlFile, 'utf8') : ''
}

function siteOf({ site, trailingSlash }: PreheadOptions, { base }: ResolvedConfig): Site {
  if (base === './' || base === '') {
    throw new PreheadError(
      'relative-base',
      `Vite's base is '${base}', with which a page such as /a/b would look for its assets in /a/`,
      "Set base: '/', or the sub-path that the site is served from, such as base: '/my-app/'.",
    )
  }
  // A base on another host says where the assets are, and nothing about the pages.
  return parseSite(site, /^(?:https?:)?\/\//.test(base) ? undefined : base, trailingSlash)
}

export function createProject(options: PreheadOptions, config: ResolvedConfig): Project {
  const htmlFile = `${config.root}/index.html`
  return {
    options,
    config,
    root: config.root,
    htmlFile,
    site: siteOf(options, config),
    openGraph: /(?:property|name)\s*=\s*["']?og:/i.test(readIndexHtml({ htmlFile })),
    timeout: options.timeout ?? 30_000,
    notes: new Set(),
  }
}

export function appSetupOf({ site, openGraph, timeout }: Project): AppSetup {
  return { site, openGraph, timeout }
}

/** Whether a module id is a file of a package, this one included, and not the app's own code. */
export function isDependency(id: string): boolean {
  return id.includes('/node_modules/') || id.startsWith(`${distFolder}/`)
}

/** The version of a package as the app would import it, unless the app does not have it. */
export function installedVersion(root: string, name: string): string | undefined {
  for (
    let folder = root, previous = '';
    folder !== previous;
    [previous, folder] = [folder, join(folder, '..')]
  ) {
    const manifest = join(folder, 'node_modules', name, 'package.json')
    if (existsSync(manifest))
      return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version
  }
  return undefined
}

export function installedMajor(root: string, name: string): number {
  return parseInt(installedVersion(root, name) ?? '0')
}
