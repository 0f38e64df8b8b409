export { NativeLink, NativeMeta, NativeTitle } from '../components/native-tags.ts'
export { createAppRoot, prepareFreshMount } from './mount.ts'
