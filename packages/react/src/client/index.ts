export { NativeLink, NativeMeta, NativeTitle } from '../components/native-tags.ts'
export { createAppRoot, prepareFreshMount } from './mount.ts'
export { startPage } from './start.ts'
