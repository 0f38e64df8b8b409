import { currentPage } from '@prehead/prerender/app/page'

/** An app that routes by hash has one URL as far as any crawler knows. */
export function noteHashRouter(name: string, instead: string): void {
  const page = currentPage()
  page.afresh = true
  page.pass.scratch.set(noteHashRouter, true)
  page.warnings.add(
    `The app uses ${name}, so only its home page was rendered. Its routes live after the # of the URL, which browsers never send and crawlers ignore. Change it to ${instead}, and keep old links working with redirects: [{ from: '/#/*', to: '/*' }].`,
  )
}
