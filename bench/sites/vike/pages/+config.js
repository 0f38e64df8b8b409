export default { prerender: { parallel: 8 } }
