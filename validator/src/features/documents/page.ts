import { createHash } from 'node:crypto';
import { readOwn } from '../../workspace/installation.js';
import type { PageData } from './select.js';

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; --soft: #8883; }
body { margin: 0 auto; max-width: 72rem; padding: 1rem 1.5rem; }
main { display: grid; gap: 2rem; grid-template-columns: 19rem minmax(0, 1fr); align-items: start; }
h1 { font-size: 1.4rem; margin: 0 0 .8rem; }
form { position: sticky; top: 1rem; }
#features { max-height: calc(100vh - 16rem); overflow: auto; }
select { font: inherit; padding: .3rem; width: 100%; }
fieldset { border: 0; margin: .8rem 0; padding: 0; }
legend, form > label { font-weight: 600; padding: 0; }
fieldset label { display: block; margin: .5rem 0 .5rem 1.5rem; }
fieldset input { margin: 0 .5rem 0 -1.4rem; }
small { display: block; opacity: .8; }
h2 { margin: 0; }
h3 { font-size: 1.05rem; margin: 0; }
ol { list-style: none; padding: 0; }
li { border-top: 1px solid var(--soft); padding: .8rem 0; }
li p { margin: .3rem 0; }
pre, #error:not(:empty) { background: var(--soft); border-radius: .3rem; padding: .6rem; white-space: pre-wrap; overflow-wrap: anywhere; }
#error:not(:empty) { border-left: .3rem solid #d33; }
@media (max-width: 46rem) {
  main { grid-template-columns: minmax(0, 1fr); gap: 0; }
  form { position: static; }
  #features { max-height: 22vh; border-block: 1px solid var(--soft); }
}
`;

const sourceHash = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** One file that needs no server and may load nothing. The script puts every text into the page as text. */
export function renderPage(data: PageData): string {
  const script = readOwn('validator/dist/pages/docs.js').replaceAll('\r\n', '\n');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${sourceHash(STYLE)}; script-src ${sourceHash(script)}">
<title>The documents a project needs</title>
<style>${STYLE}</style>
</head>
<body>
<h1>The documents a project needs</h1>
<noscript>This page needs JavaScript. <code>specgraph docs</code> gives the same lists in a terminal.</noscript>
<main>
<form id="choice" autocomplete="off">
<label for="archetype">Kind of project</label>
<select id="archetype"></select>
<small id="about"></small>
<fieldset><legend>Features</legend><div id="features"></div></fieldset>
</form>
<div>
<p id="error" role="alert"></p>
<section id="result">
<h2 id="count" aria-live="polite"></h2>
<pre id="command"></pre>
<ol id="documents"></ol>
<details><summary>As JSON</summary><pre id="json"></pre></details>
</section>
</div>
</main>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>`;
}
