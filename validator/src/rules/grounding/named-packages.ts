// The packages that a spec tells its reader to install, or lists as its libraries.
import type { Ecosystem } from '../../code/manifests/manifest.js';
import { isHedged } from '../../formats/path-intents.js';
import { rowsOf, titleOf, walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { marked } from '../../markdown/text.js';
import type { Block } from '../../model/outline.js';
import type { Document, Place } from '../../model/spec.js';

export interface NamedPackage {
  name: string;
  at: Place;
  /** Absent where the spec does not say. */
  ecosystem?: Ecosystem;
  source: 'command' | 'list' | 'import';
  isDev: boolean;
}

type Found = Omit<NamedPackage, 'at'> & { line: number };

const INSTALLERS: [Ecosystem, RegExp][] = [
  ['npm', /\b(?:npm (?:install|i|add)|(?:pnpm|yarn|bun) add|pnpm install|expo install) /],
  ['python', /\b(?:pip3? install|(?:poetry|uv|pdm) add|pipenv install) /],
  ['cargo', /\bcargo add /],
  ['go', /\bgo get /],
];
const SWIFT_PACKAGE = /\.package\(\s{0,20}url: ?"[^"]{1,200}\/([\w.-]{1,80}?)(?:\.git)?"/;
const COMMAND_END = /(?:^|\s)(?:&&|\|\|?|#|>|\(|[-–—]\s)|[;,)`]/;
const GLOBAL = /^(?:-g|--global|--user)$/;
const DEV = /^(?:-D|-d|--dev|--save-dev)$/;
const TAKES_VALUE =
  /^(?:-[rceFwpG]|--(?:features|filter|workspace|group|prefix|index-url|registry|package|optional|git|path))$/;
/** A name, and perhaps a version or extras: `zod@4`, `"uvicorn[standard]>=0.30"`. */
const REQUIREMENT = /^["']?((?:@[\w.-]+\/)?[A-Za-z][\w.-]*(?:\/[\w./-]+)?)(?:[@[=<>~!"'].*)?$/;
const LIBRARY_TITLE =
  /^(?:(?:new|external|additional|third-party|npm|python) (?:dependenc(?:y|ies)|librar(?:y|ies)|packages?)|novas dependências|(?:新規|追加|外部)(?:ライブラリ|依存|パッケージ)|新增依赖)/i;
const LIBRARY_COLUMN = /^(?:library|package|crate|biblioteca|pacote|ライブラリ|パッケージ|라이브러리)$/i;
const LISTED_NAME = /^((?:@[a-z\d.-]+\/)?[a-z][a-z\d_-]+)(?:@\S+)?(?:$|:| [(^~>=v\d–—-])/;

/** In running text, only the first word after the command is sure to be a package. */
function installedBy(text: string, line: number, isCode: boolean): Found[] {
  const swift = SWIFT_PACKAGE.exec(text)?.[1];
  if (swift) return [{ name: swift, line, ecosystem: 'swift', source: 'command', isDev: false }];
  return INSTALLERS.flatMap(([ecosystem, installer]) => {
    const words = text.split(installer)[1]?.split(COMMAND_END)[0]?.trim().split(/\s+/) ?? [];
    if (words.some((word) => GLOBAL.test(word))) return [];
    const isDev = words.some((word) => DEV.test(word));
    const names = words.flatMap((word, at) =>
      TAKES_VALUE.test(words[at - 1] ?? '') ? [] : (REQUIREMENT.exec(word.replace(/\.$/, ''))?.[1] ?? []),
    );
    const sure = isCode
      ? names
      : names.slice(0, 1).filter((name) => names.length === 1 || /[@/-]/.test(name));
    return sure
      .filter((name) => ecosystem === 'go' || name.startsWith('@') || !name.includes('/'))
      .map((name): Found => ({ name, line, ecosystem, source: 'command', isDev }));
  });
}

function listed(text: string, line: number): Found[] {
  const name = LISTED_NAME.exec(text)?.[1];
  return name && !/^(?:none|no|nenhuma)$/.test(name) ? [{ name, line, source: 'list', isDev: false }] : [];
}

function packagesIn(block: Block): Found[] {
  if (block.kind === 'code') {
    if (!/ (?:install|add|get|i) |\.package\(/.test(block.text)) return [];
    const commands = block.text.split('\n').map((text) => (/^\s*(?:#|\/\/)/.test(text) ? '' : text));
    return commands.flatMap((text, at) => installedBy(text, block.line + 1 + at, true));
  }
  if (block.kind === 'table') {
    const column = block.header.findIndex((name) => LIBRARY_COLUMN.test(name));
    return column < 0 ? [] : rowsOf(block).flatMap(({ cells, line }) => listed(cells[column] ?? '', line));
  }
  if (block.kind === 'section' && LIBRARY_TITLE.test(titleOf(block)))
    return block.children.flatMap(({ kind, text, line }) => (kind === 'item' ? listed(text, line) : []));
  return statementsOf(block).flatMap((statement) => {
    const { text, line } = statement;
    if (!/ (?:install|add|get|i) /.test(text) || isHedged(text)) return [];
    const quoted = marked(statement, 'code').flatMap((span) => installedBy(span.text, span.line, true));
    return quoted.length ? quoted : installedBy(text, line, false);
  });
}

export function namedPackages({ file, outline }: Document): NamedPackage[] {
  return walk(outline.blocks)
    .flatMap(packagesIn)
    .map(({ line, ...found }) => ({ ...found, at: { file, line } }));
}
