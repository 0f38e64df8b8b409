import { installedMajor, type Project } from '../project.ts'
import type { BundleJob } from './dependency-rules.ts'
import { bundleWithEsbuild } from './with-esbuild.ts'
import { bundleWithRolldown } from './with-rolldown.ts'

/**
 * Joins the app's code and its packages into one file. Bundling, rather than leaving packages to
 * Node, gives them the same import rules as in the browser, and a worker starts in a fraction of the time.
 * It gives a function that writes the source map, which is slow to make and only errors need.
 */
export function bundleDependencies(project: Project, job: BundleJob): Promise<() => Promise<void>> {
  const hasRolldown = installedMajor(project.root, 'vite') >= 8
  return (hasRolldown ? bundleWithRolldown : bundleWithEsbuild)(project, job)
}
