import { isUtf8 } from 'node:buffer';
import { koreanDecoder } from './korean.js';

/** How a file's bytes stand for its text. */
export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1251' | 'windows-1252' | 'shift_jis' | 'gbk' | 'euc-kr';
  byteOrderMark: boolean;
}

export const UTF8: Encoding = { name: 'utf-8', byteOrderMark: false };

// Some releases of Node 20 decode Windows-1252 as Latin-1, which differs in these 32 places.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Throws on bytes that the encoding does not have. A byte-order mark is dropped. */
function decode(bytes: Buffer, name: Encoding['name']): string {
  if (name === 'euc-kr') return koreanDecoder()(bytes);
  if (name !== 'windows-1252') return new TextDecoder(name, { fatal: true }).decode(bytes);
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252_FROM_0X80.charAt(c.charCodeAt(0) - 0x80));
}

function tryDecode(bytes: Buffer, name: Encoding['name'], read = decode): string | undefined {
  try {
    return read(bytes, name);
  } catch {
    return undefined;
  }
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Characters so common in a language that text in it is sure to hold them, and garbled text is not. */
const TELLTALES: [Encoding['name'], RegExp][] = [
  ['shift_jis', /[ぁ-ん]|[ァ-ヶー]|[要件仕様概基準機能設計依存関係]/g],
  ['gbk', /[的一是不了在有为用以和中时要个能可需求系统户任务功验收标准文件数据须应当设计依赖场景故事，。]/g],
  ['euc-kr', /[이다는을를의에가한하고사용자요구항기능서스시로]/g],
];

// A few words may hold no telltale. The commonest Chinese characters have first bytes B0 to D7; Korean stops at C8.
const COMMON_HANZI = /^(?:[^\x80-\uffff]|[\xa1\xa3\xb0-\xd7][\xa1-\xfe])*$/;
const TWO_BYTES = /[\xa1-\xfe]{2}/g;

/** Any bytes are valid Windows-1251, so they must make whole words, mostly of the ten commonest letters. */
function isCyrillic(bytes: Buffer): boolean {
  const text = decode(bytes, 'windows-1251');
  const words = (text.match(/(?<![A-Za-zЀ-ӿ])[А-ЯЁІЇЄ]?[а-яёіїєґў]{2,}(?![A-Za-zЀ-ӿ])/g) ?? []).join('');
  return (
    words.length > count(text, /[^\0-\x7f]/g) * 0.5 && count(words, /[оеаинтсрвлі]/gi) > words.length * 0.45
  );
}

function legacyEncoding(bytes: Buffer): Encoding['name'] | undefined {
  if (isCyrillic(bytes)) return 'windows-1251';
  const candidates = TELLTALES.map(([name, telltales]) => {
    const text = tryDecode(bytes, name) ?? '';
    return { name, share: count(text, telltales) / (count(text, /[^\0-\x7f]/g) || 1), valid: text !== '' };
  });
  const best = candidates.reduce((a, b) => (b.share > a.share ? b : a));
  // Western text has its accents one or two at a time; other scripts come in runs.
  const western = decode(bytes, 'windows-1252');
  const inRuns = (western.match(/[^\0-\x7f]{4,}/g) ?? []).join('').length / count(western, /[^\0-\x7f]/g);
  if (best.share >= (inRuns > 0.2 ? 0.1 : 0.4)) return best.name;
  if (inRuns <= 0.2 && !/[\x80-\x9f]/.test(western)) return 'windows-1252';
  if (COMMON_HANZI.test(western) && western.match(TWO_BYTES)?.some((pair) => pair >= '\xc9')) return 'gbk';
  const valid = candidates.filter((candidate) => candidate.valid);
  return valid.length === 1 ? valid[0]?.name : undefined;
}

function utf16WithoutMark(bytes: Buffer): Encoding['name'] | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > sample.length / 50) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function detect(bytes: Buffer): Encoding | 'binary' | 'unknown' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { name: 'utf-16le', byteOrderMark: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { name: 'utf-16be', byteOrderMark: true };
  // As for git, a NUL far into a file is a character of its text.
  if (bytes.subarray(0, 8000).includes(0)) {
    const name = utf16WithoutMark(bytes);
    return name ? { name, byteOrderMark: false } : 'binary';
  }
  if (isUtf8(bytes))
    return { name: 'utf-8', byteOrderMark: bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf };
  const name = legacyEncoding(bytes);
  return name ? { name, byteOrderMark: false } : 'unknown';
}

/** The text in `bytes` and its encoding, or why there is none. */
export function decodeAny(bytes: Buffer): { text: string; encoding: Encoding } | 'binary' | 'unknown' {
  const encoding = detect(bytes);
  if (typeof encoding === 'string') return encoding;
  // Telling that it is UTF-8 has checked its bytes.
  if (encoding.name === 'utf-8')
    return { text: bytes.toString('utf8', encoding.byteOrderMark ? 3 : 0), encoding };
  const text = tryDecode(bytes, encoding.name);
  if (text === undefined) return 'unknown';
  return text.includes('\0') ? 'binary' : { text, encoding };
}

/** Node decodes legacy encodings but cannot encode them, so the decoder is run over every code. */
function legacyCodes(name: Encoding['name']): Map<string, number[]> {
  const codes = new Map<string, number[]>();
  const read = name === 'euc-kr' ? koreanDecoder() : decode;
  const add = (code: number[]): boolean => {
    const character = tryDecode(Buffer.from(code), name, read);
    if (character?.length === 1 && !codes.has(character)) codes.set(character, code);
    return character !== undefined;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!add([lead])) for (let trail = 0x40; trail < 256; trail++) add([lead, trail]);
  }
  return codes;
}

/** Nothing when the text has a character that the encoding lacks. */
export function encode(text: string, { name, byteOrderMark }: Encoding): Buffer | undefined {
  const marked = byteOrderMark ? `\uFEFF${text}` : text;
  if (name === 'utf-8') return Buffer.from(marked);
  if (name === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (name === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const codes = legacyCodes(name);
  const characters = [...text];
  if (characters.some((character) => !codes.has(character))) return undefined;
  return Buffer.from(characters.flatMap((character) => codes.get(character) ?? []));
}
