import { type Entry, type EntryField } from '../../formats/knowledge/entry.js';
import { escapeHtml, escapeStart } from '../../formats/knowledge/escapes.js';

const FENCED = /^(`{3,})([\w+#-]*)\n(.*)\n\1\s*$/s;
const CODE_KEY = /^(?:code|代码)$/i;

const indent = (text: string, by: number): string => text.replace(/^(?=.)/gm, ' '.repeat(by));

/** A value is a code block if it is fenced, has several lines, or stands under the key for code. */
export function toField(key: string, text: string): EntryField {
  const [, , language, code] = FENCED.exec(text.trim()) ?? [];
  if (code !== undefined) return { key, value: code, language };
  return CODE_KEY.test(key) || text.trim().includes('\n')
    ? { key, value: text.trimEnd(), language: '' }
    : { key, value: text.trim() };
}

function fieldText({ key, value, language }: EntryField): string {
  if (language === undefined) return `- ${key}: ${escapeHtml(value)}`;
  const longest = (value.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `- ${key}:\n${indent(`${fence}${language}\n${value}\n${fence}`, 2)}`;
}

export function entryText({ type, tag, summary, date, fields }: Entry): string {
  const [first, ...rest] = summary.split('\n').map(escapeHtml);
  return [
    `- [${type}:${tag}] ${first}${date ? ` (${date})` : ''}`,
    ...rest.map((line) => indent(escapeStart(line), 2)),
    ...fields.map((field) => indent(fieldText(field), 4)),
  ].join('\n');
}
