// Vite 5 refuses an ES module in the config of an app without "type": "module". Node can load it.
module.exports = require('../dist/vite.js')
