// What a sentence says is to happen to a path, in English, Portuguese, Spanish, Russian, Japanese, Chinese and Korean.
import { matchesIn } from '../text/pattern.js';

/**
 * `write`: the file gets code and may or may not be new ("add a test in…"). `move`: it, or part of it, goes
 * elsewhere. `read`: it is relied on as it stands.
 */
export type Intent = 'create' | 'write' | 'change' | 'move' | 'delete' | 'read';

/** For each intent, words that stand between spaces, then words of the scripts that need none. */
const WORDS: Record<Intent, [spaced: string, unspaced: string]> = {
  create: [
    'creat(?:e[sd]?|ing)|new|scaffold|generate[sd]?|initiali[sz]e|introduces?|cri(?:ar|e|ad[oa]s?)|nov[oa]s?|gerar|crear|nuev[oa]s?|создать|buat|membuat|créer|erstellen|creare|tạo',
    '新規|新し|作成|新設|生成|创建|新建|新增|建立|생성|신규|새로|새 ',
  ],
  write: [
    'add(?:s|ed)?|implement(?:s|ed|ar|e)?|writ(?:e|es|ten)|define[sd]?|build|set ?up|configure|place[sd]?|put|save[sd]?|' +
      'store[sd]?|outputs?|adicion(?:ar|e)|escrever|definir|añadir|agregar|добавить|реализовать',
    '追加|実装|定義|保存|出力|添加|实现|编写|定义|추가|구현|작성|정의',
  ],
  change: [
    'updat(?:e[sd]?|ing)|modif(?:y|ie[sd]|icar|ique|icad[oa]s?)|change[sd]?|edit(?:s|ed|ar)?|extend(?:s|ed)?|refactor(?:s|ed)?|' +
      'fix|patch|adjust|enhance|atualiz(?:ar|e)|alter(?:ar|e|ad[oa]s?)|refatorar|ajustar|actualizar|обновить|изменить',
    '変更|修正|更新|編集|拡張|改修|修改|扩展|重构|수정|변경|업데이트|확장',
  ],
  move: [
    'mov(?:e[sdr]?|ing)|renam(?:e[sd]?|ing)|relocate|migrate[sd]?|merge[sd]?|split|extract(?:ed)?|replace[sd]?|consolidate|' +
      'convert|cop(?:y|ied)|archive|renomear|migrar|substituir',
    '移動|移行|リネーム|改名|統合|分割|置き換え|置換|移动|迁移|重命名|合并|拆分|替换|이동|통합|분리|교체',
  ],
  delete: [
    'delet(?:e[sd]?|ing|ion|ar)|remov(?:e[sdr]?|ing|al|a|id[oa]s?)|drop(?:s|ped)?|retire[sd]?|clean ?up|excluir|apagar|eliminar|удалить',
    '削除|廃止|撤去|删除|移除|废弃|삭제|제거',
  ],
  read: [
    'see|existing|leverages?|reus(?:e[sd]?|ing)|imports?|imported|refer to|based on|already|currently|existentes?|reutilizar|veja',
    '既存|を使用|を利用|参照|参考|再利用|现有|已有|复用|기존|참조|참고|재사용',
  ],
};

const INTENTS = Object.keys(WORDS) as Intent[];
/** For text in lower case. A Unicode property, or ignoring case, would make these slow to compile. */
const LATIN = 'a-zªºß-öø-ʯḀ-ỿ';
const anyOf = (spaced: string, unspaced: string): string =>
  `(?<![${LATIN}\\d_./-])(?:${spaced})(?![${LATIN}\\d_/(-]|\\.\\w)|${unspaced}`;
const inGroups = (side: 0 | 1): string => INTENTS.map((intent) => `(${WORDS[intent][side]})`).join('|');
const VERB = new RegExp(anyOf(inGroups(0), inGroups(1)), 'g');

/** An example, a choice, a condition or a denial: the sentence does not promise the file. */
const HEDGE = new RegExp(
  anyOf(
    "e\\.g|eg|ex|for example|examples?|such as|like|or|if|unless|optional(?:ly)?|may|might|could|maybe|similar|equivalent|instead|rather than|not|no|never|n/a|don't|" +
      'former(?:ly)?|previously|was|skip(?:ped)?|deferred|cancell?ed|superseded|obsolete|future|temporary|exemplo|ou|se|não|opcional',
    '例|任意|または|もしくは|場合|必要に応じ|不要|しない|など|或|如果|可选|不再|无需|跳过|예:|예시|또는|경우|필요시|않',
  ),
);
const SENTENCE_END = /[.!?;](?:\s|$)|。/g;
const ABBREVIATION = /\b(?:e\.g|i\.e|etc|ex|vs)\./gi;
const VERB_LAST = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;
/** `(new)`, `- modified`, `# NEW` right after the path. */
const TAG = /^\s*(?:[([]|[-–—:#|]\s*)\s*(?:to be )?(\p{L}{2,20})\s*(?:files?\s*)?(?:[)\]|,:]|[-–—]\s|$)/u;
const DESCRIPTION = /^\s*[-–—:：]\s/;
const DESTINATION = /(?:\b(?:to|into|with|as|para|por)|→|->|=>|[为到至])\s*$/i;
const DESTINATION_PARTICLE = /^\s*(?:へ|に|으?로)/;
/** "Remove the flag from x" and "x から削除" change the file. */
const PART_OF = /\b(?:from|in|inside|within|of|de|do|da|em)\s+(?:the\s+)?$|[从在]\s*$/i;
const PART_OF_PARTICLE = /^\s*(?:から|の|内|에서|의|中)/;
/** Before "in x", these are things and no verbs: "(logins, password changes)", "the project import". */
const ASIDE = /(?:\([^()]*,[^()]*\)|(?<=\w \w+ )(?:updates|changes|import))(?= in $)/;
const REACH = 200;

function verbsIn(text: string): Intent[] {
  return matchesIn(text.toLowerCase(), VERB).flatMap(
    (match) => INTENTS.find((_, at) => match[at + 1] ?? match[at + 1 + INTENTS.length]) ?? [],
  );
}

/** What a heading, label or table cell says of the paths that it stands over, if it says one thing. */
export function intentOfLabel(label: string): Intent | undefined {
  const [first, ...others] = new Set(verbsIn(label.slice(0, REACH)));
  if (!others.length) return first;
  return [first, ...others].includes('create') ? 'write' : first;
}

export function isHedged(text: string): boolean {
  return HEDGE.test(text.toLowerCase());
}

/** The part of the sentence before a stretch of text, and the part after it. */
export function sentenceAround(text: string, start: number, end: number): [before: string, after: string] {
  const sentences = (part: string): string[] =>
    part.replace(ABBREVIATION, (word) => word.slice(0, -1)).split(SENTENCE_END);
  return [
    sentences(text.slice(Math.max(0, start - REACH), start)).at(-1) ?? '',
    sentences(text.slice(end, end + REACH))[0] ?? '',
  ];
}

function governingVerb(lead: string, after: string): Intent | undefined {
  const before = lead.replace(ASIDE, '');
  const [earlier, later] = [verbsIn(before), verbsIn(after)];
  // What follows a dash describes the file, and what that relies on is not the file itself.
  const isDescribed = DESCRIPTION.test(after) && later[0] === 'read';
  if (VERB_LAST.test(after)) return (isDescribed ? undefined : later[0]) ?? earlier.at(-1);
  const last = earlier.at(-1);
  // In "create a page to edit users in x", the verb that opens the sentence is the one about the file.
  const opens = earlier[0] === 'create' || earlier[0] === 'write';
  const lastWords = before.trimEnd().split(' ').slice(-2).join(' ');
  if (opens && last !== 'create' && !verbsIn(lastWords).length) return earlier[0];
  if (last === 'create' && earlier[0] !== 'create' && earlier.length > 1) return 'write';
  return (
    last ??
    (/^\s*(?:[中里内]|(?:will|shall|should|must|is|are|has|needs)\b)/i.test(after) ? later[0] : undefined)
  );
}

export function intentBetween(before: string, after: string): Intent | undefined {
  const [tagged] = verbsIn(TAG.exec(after)?.[1] ?? '');
  if (tagged) return tagged;
  if (/^\s*(?:→|->|=>)\s*\S+[./]\w/.test(after)) return 'move';
  const verb = governingVerb(before, after);
  if (verb === 'move' && (DESTINATION.test(before) || DESTINATION_PARTICLE.test(after))) return 'write';
  if (verb === 'delete' && (PART_OF.test(before) || PART_OF_PARTICLE.test(after))) return 'change';
  return verb;
}
