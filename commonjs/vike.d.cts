export * from '../dist/vike.js'
