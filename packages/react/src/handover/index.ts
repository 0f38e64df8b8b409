// A script of its own, which a page loads ahead of the app's bundle: it has to hear the visitor
// while that is still on its way. It imports nothing of React.
import { AFRESH_EXTRAS } from './afresh-extras.ts'
import { checkHydration } from './check-hydration.ts'
import { start } from './start.ts'

start({ ...AFRESH_EXTRAS, checkHydration })
