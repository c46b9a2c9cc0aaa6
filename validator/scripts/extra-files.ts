import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const GRAMMARS = ['typescript', 'tsx', 'javascript', 'python', 'go', 'rust', 'java'];
const PAGES = fileURLToPath(new URL('../pages', import.meta.url));

interface ExtraFiles {
  files: [name: string, content: string | Uint8Array][];
  /** The modules they were made from, for the licence notice. */
  sources: string[];
}

/** What the bundle reads at run time: tree-sitter's WebAssembly, and the scripts of the HTML pages. */
export async function extraFiles(): Promise<ExtraFiles> {
  const extras: ExtraFiles = { files: [], sources: [] };
  for (const name of ['tree-sitter.wasm', ...GRAMMARS.map((grammar) => `tree-sitter-${grammar}.wasm`)]) {
    const source = createRequire(import.meta.url).resolve(`@vscode/tree-sitter-wasm/wasm/${name}`);
    extras.files.push([`wasm/${name}`, readFileSync(source)]);
    extras.sources.push(source);
  }
  for (const page of readdirSync(PAGES).filter((name) => existsSync(`${PAGES}/${name}/main.ts`))) {
    const { output } = await build({
      input: `${PAGES}/${page}/main.ts`,
      platform: 'browser',
      write: false,
      output: { format: 'iife', minify: true },
    });
    // HTML changes a raw NUL in a script, which would then fail its own hash.
    extras.files.push([`pages/${page}.js`, output[0].code.replaceAll('\0', '\\x00')]);
    extras.sources.push(...output[0].moduleIds);
  }
  return extras;
}
