// The handover script of any page that mounts afresh.
import { AFRESH_EXTRAS } from './afresh-extras.ts'
import { start } from './start.ts'

start(AFRESH_EXTRAS)
