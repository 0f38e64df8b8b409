export * from '../dist/vite.js'
