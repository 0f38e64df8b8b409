import { installAndBuild, pnpm } from './pnpm.mjs'

installAndBuild()
const playground = ['--dir', 'playground/restaurant-guide', 'exec', 'vite']
pnpm(...playground, 'build')
pnpm(...playground, 'preview', ...process.argv.slice(2))
