export { createRoot, hydrateRoot, legacyRender } from './capture-root.ts'
export { entryDocument, entryWindow, skipChore } from './entry-document.ts'
export { noteImport } from './lazy-modules.ts'
export { startApp } from './start-app.ts'
