import { readFileSync, statSync } from 'node:fs';
import { LIMITS, unreadable } from '../model/limits.js';
import type { Defect } from '../model/outline.js';
import { decodeAny, UTF8, type Encoding } from './encoding.js';

export interface TextFile {
  /** With `\n` line ends and no byte-order mark, however it was saved. */
  text: string;
  /** With its line ends as saved. */
  saved: string;
  encoding: Encoding;
  defect?: undefined;
}

/** A file's text, or why it has none. */
export type Reading =
  | TextFile
  | {
      text?: undefined;
      defect: Defect;
      /** Its bytes as Latin-1, in which a format's marker still shows. */ garbled?: string;
    };

const CAUSES: Record<string, [string, string]> = {
  ENOENT: ['The file does not exist, or is a link to nothing', 'Restore the file or remove the link'],
  EACCES: ['The file cannot be opened: permission denied', 'Give your user the right to read it'],
};

const refuse = (description: string, suggestion: string): Reading => ({
  defect: unreadable(1, description, suggestion),
});

const withPlainEnds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

export function readBytes(bytes: Buffer): Reading {
  const decoded = decodeAny(bytes);
  if (decoded === 'binary') return refuse('The file is binary, not text', 'Save it as UTF-8 text');
  if (decoded === 'unknown')
    return {
      defect: unreadable(1, "The file's text encoding cannot be told", 'Save it as UTF-8'),
      garbled: bytes.toString('latin1'),
    };
  return { text: withPlainEnds(decoded.text), saved: decoded.text, encoding: decoded.encoding };
}

/** Reads any absolute path. For a path that came out of a project's files, use `Workspace.read`. */
export function readText(path: string, mostBytes = LIMITS.fileBytes): Reading {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return refuse('This is not an ordinary file', 'Replace it with a text file');
    if (stats.size > mostBytes) {
      return refuse(
        `The file is larger than the limit of ${mostBytes / 2 ** 20} MB`,
        'Split it into smaller files',
      );
    }
    return readBytes(readFileSync(path));
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? 'unknown error';
    return refuse(
      ...(CAUSES[code] ?? [`The file cannot be opened (${code})`, 'Check that it is a readable file']),
    );
  }
}

/** A text that is not on disk, as a file that holds it would be read. */
export const asReading = (text: string): Reading => ({ text, saved: text, encoding: UTF8 });

/** Text from an editor or from git as `text` has it: with `\n` line ends and no byte-order mark. */
export const plainText = (saved: string): string => withPlainEnds(saved.replace(/^\uFEFF/, ''));

/** What there is of a file to look for a pattern in. */
export const searchable = (reading: Reading): string =>
  reading.defect ? (reading.garbled ?? '') : reading.text;
