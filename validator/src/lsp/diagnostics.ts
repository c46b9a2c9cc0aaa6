// Keeps the editor's diagnostics true for every spec that has a file open.
import {
  DiagnosticSeverity,
  type Connection,
  type Diagnostic,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { spanOf } from '../features/editor/findings.js';
import { mayBeSpec } from '../formats/may-be-spec.js';
import { messageOf } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import type { Project } from '../project/project.js';
import type { Unnumbered } from '../report/build.js';
import { rangeOf, type Site, type Sites } from './places.js';

const SEVERITIES = {
  ISSUE: DiagnosticSeverity.Error,
  WARNING: DiagnosticSeverity.Warning,
  INFO: DiagnosticSeverity.Hint,
};
const ABOUT_CONFIG = /^(specgraph\.ya?ml)(?::(\d+))?/;
/**
 * Many editors report no change on disk, and none a commit. Asking whether the kept findings still hold is
 * cheap, so that is done every so often, and more seldom where it is slow.
 */
const IDLE = { leastMs: 1500, mostMs: 30_000, timesTheCheck: 20 };

export function diagnosticOf(finding: Unnumbered, project: Project): Diagnostic {
  const { severity, rule, description, suggestion } = finding;
  return {
    range: rangeOf(spanOf(finding, project)),
    severity: SEVERITIES[severity],
    source: 'specgraph',
    code: rule,
    message: `${description}. ${suggestion}`,
  };
}

/** For each file that was checked, by its URI. */
async function check(site: Site, file: string): Promise<Map<string, Diagnostic[]>> {
  try {
    const [{ summaries, findings }, project] = await Promise.all([
      site.session.outcome(file),
      site.session.project(),
    ]);
    const byFile = groupBy(findings, (finding) => finding.file);
    return new Map(
      [...summaries.flatMap(({ files }) => files), ...byFile.keys()].map((each) => [
        site.uriOf(each),
        byFile.get(each)?.map((finding) => diagnosticOf(finding, project)) ?? [],
      ]),
    );
  } catch (error) {
    const message = messageOf(error);
    const [, config = file, line = 1] = ABOUT_CONFIG.exec(message) ?? [];
    const range = { start: { line: +line - 1, character: 0 }, end: { line: +line, character: 0 } };
    return new Map([
      [site.uriOf(config), [{ range, severity: DiagnosticSeverity.Error, source: 'specgraph', message }]],
    ]);
  }
}

export function keepDiagnostics(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  sites: Sites,
): void {
  /** By the open document that was checked, the latest last. */
  const found = new Map<string, Map<string, Diagnostic[]>>();
  const shown = new Map<string, string>();
  const waiting = new Set<string>();
  let isRunning = false;
  let timer: NodeJS.Timeout | undefined;

  function publish(): void {
    const byUri = new Map([...found.values()].flatMap((each) => [...each]));
    for (const uri of new Set([...shown.keys(), ...byUri.keys()])) {
      const diagnostics = byUri.get(uri) ?? [];
      const json = JSON.stringify(diagnostics);
      if ((shown.get(uri) ?? '[]') !== json) void connection.sendDiagnostics({ uri, diagnostics });
      if (diagnostics.length) shown.set(uri, json);
      else shown.delete(uri);
    }
  }

  async function recheck(uri: string): Promise<void> {
    const [site, document] = [sites.of(uri), documents.get(uri)];
    const isSpec = site && document && mayBeSpec(site.file, () => document.getText());
    const diagnostics = isSpec && (await check(site, site.file));
    found.delete(uri);
    if (diagnostics) found.set(uri, diagnostics);
  }

  async function run(): Promise<void> {
    const start = performance.now();
    for (const uri of waiting) {
      waiting.delete(uri);
      await recheck(uri);
      publish();
      // Lets in the keystrokes that came meanwhile, so that one check answers them all.
      await new Promise(setImmediate);
    }
    isRunning = false;
    const wait = Math.max(IDLE.leastMs, IDLE.timesTheCheck * (performance.now() - start));
    timer = setTimeout(lookAgain, Math.min(wait, IDLE.mostMs)).unref();
  }

  function recheckSoon(uris: readonly string[]): void {
    for (const uri of uris) waiting.add(uri);
    clearTimeout(timer);
    if (!isRunning) setImmediate(() => void run());
    isRunning = true;
  }

  function lookAgain(): void {
    for (const uri of documents.keys()) sites.of(uri)?.session.lookAgain();
    recheckSoon(documents.keys());
  }

  function onText(uri: string, text?: string): void {
    const site = sites.of(uri);
    site?.session.setText(site.file, text);
    recheckSoon([uri, ...documents.keys().filter((other) => sites.of(other)?.session === site?.session)]);
  }

  documents.onDidChangeContent(({ document }) => onText(document.uri, document.getText()));
  documents.onDidClose(({ document }) => onText(document.uri));
  documents.onDidOpen(({ document }) => sites.of(document.uri)?.session.lookAgain());
  documents.onDidSave(lookAgain);
  connection.onDidChangeWatchedFiles(lookAgain);
}
