export const crawlerFileErrors = {
  'invalid-entry':
    'A sitemap entry or a feed item lacks a required field, or has a value that its format does not allow.',
  'source-failed': 'A function or iterable that gives URLs, feed items or redirects threw.',
  'unreadable-file':
    'One of your files is missing, is not in the expected format, or is in an encoding that it does not name.',
  'file-conflict':
    'A file that Prehead has to write has the name of one of your own, or of a page.',
  'damaged-state':
    'The lastmod file or the IndexNow state file cannot be read. Restore it from version control; Prehead never resets it.',
  'invalid-redirect': 'A redirect has a `from` or a `to` that cannot work.',
  'redirect-loop': 'Following the redirects never reaches a page.',
  'redirect-target-missing':
    'A redirect leads to a URL that is no page, route or file of the site.',
  'submit-failed': 'IndexNow refused the URLs or could not be reached, or the build has no key.',
} as const
