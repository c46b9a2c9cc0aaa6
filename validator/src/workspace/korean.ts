// Windows saves Korean as CP949. Node decodes only EUC-KR, which lacks 8,822 of the 11,172 syllables.

const SYLLABLES = { first: 0xac00, count: 11172 };
const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);
const CHARACTER = /[\x81-\xfe][^]?|[^\x81-\xfe]+/g;
const EUC_KR = /^(?:[\xa1-\xfe]{2}|[\0-\x7f]+)$/;

/** CP949 gives the missing syllables, in order, the codes that EUC-KR leaves free. */
function addedSyllables(): Map<string, string> {
  const codes = range(0xb0, 0xc8).flatMap((lead) => range(0xa1, 0xfe).flatMap((trail) => [lead, trail]));
  const present = new Set(new TextDecoder('euc-kr').decode(Buffer.from(codes)));
  const missing = range(SYLLABLES.first, SYLLABLES.first + SYLLABLES.count - 1)
    .map((code) => String.fromCharCode(code))
    .filter((syllable) => !present.has(syllable));
  const free = range(0x81, 0xc6).flatMap((lead) =>
    [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map((trail) =>
      String.fromCharCode(lead, trail),
    ),
  );
  return new Map(missing.map((syllable, at) => [free[at] ?? '', syllable]));
}

/** Makes a decoder that throws on bytes which CP949 does not have. */
export function koreanDecoder(): (bytes: Buffer) => string {
  const eucKr = new TextDecoder('euc-kr', { fatal: true });
  let added: Map<string, string> | undefined;
  return (bytes) =>
    bytes.toString('latin1').replace(CHARACTER, (code) => {
      if (EUC_KR.test(code)) return eucKr.decode(Buffer.from(code, 'latin1'));
      const syllable = (added ??= addedSyllables()).get(code);
      if (syllable === undefined) throw new TypeError('The bytes are not CP949');
      return syllable;
    });
}
