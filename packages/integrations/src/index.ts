export { HELMET_IMPORT, HELMET_PACKAGES, OUR_HELMET } from './helmet/index.ts'
export { runtime, type AppFacts, type Integration, type Side } from './integration.ts'
export { integrations, layoutStandIns, routerReaders } from './list.ts'
