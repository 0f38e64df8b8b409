import { expect, test } from 'vitest'
import { withHandoverParts } from './handover-parts.ts'

const SCRIPT =
  '<script type="module" src="/assets/prehead-0123abcd.js" integrity="sha256-x" nonce="n"></script>'
const AFRESH = { path: '/', afresh: true }

test.each([
  ['<p>Tea</p>', AFRESH, []],
  ['<iframe></iframe><video></video>', AFRESH, ['frames', 'media']],
  ['<p><template shadowrootmode="open"></template></p>', AFRESH, ['frames']],
  ['', { ...AFRESH, captured: true, reads: { byXhr: true } }, ['head', 'xhr']],
  ['', { path: '/' }, ['hydration', 'input']],
  ['<iframe></iframe>', { notFound: true }, []],
])('%s with %o loads %o, and then the script', (content, state, parts) => {
  const tags = parts.map(
    (part) => `<script type="module" src="/assets/prehead-0123abcd-${part}.js" nonce="n"></script>`,
  )
  expect(withHandoverParts(SCRIPT, content, state)).toBe(tags.join('') + SCRIPT)
})
