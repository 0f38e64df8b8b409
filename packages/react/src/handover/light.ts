// The handover script of a page that mounts afresh, and needs none of the extras.
import { start } from './start.ts'

start({})
