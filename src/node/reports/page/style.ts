import { markup, type Markup } from './markup.ts';

/** The report's whole stylesheet. */
export const style: Markup = markup`<style>
:root { color-scheme: light dark; --ink: #221d2b; --soft: #625a6e; --paper: #fbf8f1; --line: #ded7c9;
  --rule: #33589e; --nearest: #d99a2b; --fallback: #9a93a3; --steady: #2c7d68; --alarm: #a82a2a; --heat: #7ea4e6 }
@media (prefers-color-scheme: dark) {
  :root { --ink: #ece6da; --soft: #aaa2b5; --paper: #16131d; --line: #37313f;
    --rule: #6f95dd; --fallback: #777082; --steady: #55b79d; --alarm: #ff9288; --heat: #35589c }
}
* { box-sizing: border-box; print-color-adjust: exact }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere }
main { max-width: 62rem; margin: auto; padding: 2rem 1rem 4rem }
h1, h2 { font-family: Georgia, serif; font-weight: 400; line-height: 1.2 }
h1 { font-size: 2.1rem; margin: 0 }
h2 { font-size: 1.45rem; margin: 2.8rem 0 .3rem; padding-top: 1.2rem; border-top: 1px solid var(--line) }
h3 { font-size: 1rem; margin: 1.2rem 0 .1rem }
p { margin: .3rem 0 1rem; max-width: 46rem; color: var(--soft) }
ul, ol { padding-left: 1.4rem }
small { color: var(--soft); font-size: .82rem }
.findings { font-size: 1.08rem }
.alarm { color: var(--alarm) }
.chart { list-style: none; margin: 0; padding: 0 }
.chart li { display: grid; grid-template-columns: var(--names, 11rem) 1fr var(--figures, 12.5rem); gap: .1rem 1rem; align-items: center; padding: .22rem 0 }
.chart li:hover { background: color-mix(in srgb, var(--line) 35%, transparent) }
.chart .figure { text-align: right; white-space: nowrap }
.figure b { display: inline-block; min-width: 3.7rem; margin-left: .5rem; font-weight: 600 }
.chart .note { grid-column: 1 / -1 }
.wordy { --names: 28rem }
.wordy:not(:has(small:not(:empty))) { --figures: 4.5rem }
.wordy .name { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.track { position: relative; display: flex; height: .95rem; background: color-mix(in srgb, var(--line) 45%, transparent) }
.rule, .code, .votes, .profile { background: var(--rule) } .nearest { background: var(--nearest) }
.fallback { background: var(--fallback) } .steady { background: var(--steady) }
.track .target, .track .interval { position: absolute; background: var(--ink) }
.track .target { top: -.22rem; bottom: -.22rem; width: 2px; margin-left: -1px }
.track .interval { top: calc(50% - 1px); height: 2px }
.key { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; font-size: .85rem }
.key i { display: inline-block; width: .8rem; height: .8rem; margin-right: .35rem; vertical-align: middle }
.key .target { width: 2px; background: var(--ink) } .key .interval { height: 2px; background: var(--ink) }
.scroll { overflow-x: auto; margin-top: 1rem }
table { border-collapse: collapse; font-size: .82rem; overflow-wrap: normal; width: 100% }
th { font-weight: 400; text-align: left }
thead th { color: var(--soft); vertical-align: bottom; padding: .3rem 0 }
thead span { display: block; margin: auto; max-height: 11rem; writing-mode: vertical-rl; rotate: 180deg }
tbody th { position: sticky; left: 0; background: var(--paper); padding-right: .6rem; min-width: 6rem; width: 12rem }
td { min-width: 1.7rem; text-align: center; border: 1px solid var(--line);
  background: color-mix(in srgb, var(--heat) var(--share), transparent) }
details { border-bottom: 1px solid var(--line) }
summary { cursor: pointer; padding: .5rem 0 }
details li { margin-bottom: .4rem } details li small { display: block }
@media (max-width: 46rem) {
  .chart li { grid-template-columns: minmax(0, 1fr) auto; padding: .35rem 0 }
  .chart .track { grid-area: 2 / 1 / 3 / 3; height: .6rem }
}
</style>`;

/** What the report on real responses adds to it. */
export const responsesStyle: Markup = markup`<style>
.paired { --figures: 16rem } .options { --names: 18rem; margin-bottom: .8rem } .brief { --figures: 9rem !important }
.paired li { padding: .35rem 0 }
.random { background: var(--fallback) } .against { background: var(--alarm) }
.track .random { top: calc(100% + 2px); height: 3px } .key .random { height: 3px }
.close { margin: 0 0 .4rem }
.entry { padding: .5rem 0; border-bottom: 1px solid var(--line) }
h3 small, summary small, .entry small { font-weight: 400; white-space: nowrap }
.chart.options li { margin: 0 } .options li small { display: inline }
@media (max-width: 46rem) { .paired li { padding-bottom: .7rem } }
</style>`;
