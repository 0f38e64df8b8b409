export const serverErrors = {
  'playwright-missing':
    'Rendering in a browser needs the optional package `playwright-core`. Install it in the app.',
  'browser-missing':
    'No Chrome, Chromium or Edge was found. Install one, or name its file in `browser.executablePath` or `PREHEAD_BROWSER`.',
  'browser-failed': 'The browser did not start, or stopped twice while rendering one page.',
  'browser-timeout':
    'A page in the browser was still empty, still had `window.prerenderReady` false, or was stuck in a script when its time ran out.',
  'render-failed': 'A page threw while it was being rendered.',
} as const
