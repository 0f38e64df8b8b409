export const styles = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --panel: #fff; --line: #dfe2e8; --ink: #1a1f2b; --quiet: #5b6475;
  --link: #1a4fd0; --good: #14733c; --error: #b42318; --warning: #8a5a00;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #11141a; --panel: #1a1e27; --line: #2f3644; --ink: #e7eaf0; --quiet: #9ba5b7;
    --link: #92b4ff; --good: #66d394; --error: #ff9288; --warning: #f0c063;
  }
}
* { box-sizing: border-box; min-width: 0 }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
header { background: var(--panel); border-bottom: 1px solid var(--line) }
header div, main { max-width: 68rem; margin: auto; padding: .8rem 1rem }
header div { display: flex; flex-wrap: wrap; gap: 0 1rem; justify-content: space-between }
main { padding-block: 1.2rem 3rem }
h1 { font-size: 1.5rem; margin: .6rem 0 .8rem; outline: 0 }
h2, dt, th { font-size: .75rem; font-weight: 600; letter-spacing: .05em; text-transform: uppercase; color: var(--quiet) }
h2 { margin: 0 0 .7rem }
p, dd, ul, pre { margin: 0; padding: 0 }
ul { list-style: none }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
code, pre { font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap }
.quiet { color: var(--quiet) } .good { color: var(--good) }
.error { color: var(--error) } .warning { color: var(--warning) }
.panel { background: var(--panel); border: 1px solid var(--line); border-radius: 10px; padding: 1rem; margin: 0 0 1rem }
.facts { display: flex; flex-wrap: wrap; gap: .7rem 2.5rem }
.totals { display: grid; grid-template-columns: repeat(4, 1fr) }
.totals dd { font-size: 1.8rem; font-weight: 650; line-height: 1.2 }
.badge { display: inline-block; margin-right: .3rem; padding: 0 .55rem; border-radius: 1rem; font-size: .8rem; white-space: nowrap; background: color-mix(in srgb, currentColor 13%, transparent) }
.controls { display: flex; gap: .6rem; align-items: center; justify-content: space-between }
.controls.end { margin-top: .8rem }
input, select, button { font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; padding: .5rem .8rem }
input { flex: 1 } button { cursor: pointer; flex: none }
table { width: 100%; border-collapse: collapse; table-layout: fixed; margin-top: .6rem }
th { text-align: left } th:first-child { width: 48% }
th, td { padding: .55rem .8rem .55rem 0; vertical-align: top }
tr { border-bottom: 1px solid var(--line) }
.pair { display: grid; grid-template-columns: 3fr 2fr; gap: 0 1rem }
.pair > div { display: grid; grid-template-rows: auto 1fr }
.findings li + li, .tags li + li { border-top: 1px solid var(--line); margin-top: .55rem; padding-top: .55rem }
.result { max-width: 600px; font-family: Arial, sans-serif }
.faded { opacity: .6 }
.crumbs { font-size: 13px }
.crumbs, .title { white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
.result .title { font-size: 20px; color: var(--link) }
.snippet { font-size: 14px; color: var(--quiet); display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden }
.card { border: 1px solid var(--line); border-radius: 10px; overflow: hidden }
.card img, .blank { display: grid; width: 100%; aspect-ratio: 1.91; object-fit: cover; overflow: hidden }
.blank { place-items: center; padding: .6rem; text-align: center; font-size: 13px; color: var(--quiet); background: var(--page) }
.card.small { display: grid; grid-template-columns: 7rem 1fr; align-items: center }
.card.small > :first-child { aspect-ratio: 1 }
.words { padding: .6rem .8rem } .words .title { font-weight: 600 } .words .quiet { font-size: 13px }
.text { margin-top: .5rem; max-height: 20rem; overflow: auto }
.tags div { display: grid; grid-template-columns: 3fr 2fr; gap: 0 1.5rem }
.tags span { font-size: 13px } .lost { color: var(--quiet) }
.links { display: flex; flex-wrap: wrap; gap: .3rem 1.2rem }
@media (max-width: 44rem) {
  .pair, .tags div { grid-template-columns: 1fr }
  .tags .source { color: var(--link) }
  .totals { grid-template-columns: 1fr 1fr }
  .panel > .controls:first-child { flex-direction: column; align-items: stretch }
  th:first-child { width: 42% }
  th, td { padding-right: .4rem; font-size: 13px }
  th { font-size: 11px }
}
`
