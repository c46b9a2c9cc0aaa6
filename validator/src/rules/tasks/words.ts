import { anyOf } from '../../text/pattern.js';

/** The task leaves open whether it is done. An "if" about what the product does is none of these. */
export const IF_AT_ALL =
  anyOf(`(?:if|when|where) (?:needed|necessary|applicable|desired|appropriate|wanted|useful)(?= ?(?:$|[).,;(]| in )),
  if (?:required|feasible|possible)(?= ?(?:$|[).,;(])), if time (?:permits|allows), time permitting, 
  if [^.;]{3,60} during implementation, 必要(?:であれば|なら|があれば), 余裕があれば, 如有必要, 如有需要, 필요시, при необходимости, se necessário`);

/** Follows a path, and leaves open whether that is the file. */
export const OR_ELSEWHERE =
  /^\W{0,3}or (?:an? |the )?(?:similar|equivalent|wherever|elsewhere|another|appropriate|(?:[\w-]+ ){0,2}(?:file|config|module|location)\b|[\w@.-]*\/[\w./-]+)/i;

/** Work that by its nature depends on what is found. */
export const TIDYING =
  anyOf(`clean(?: ?-?up)?, remove, delete, fix, refactor, review, verify, check, validate, run, audit, ensure,
  confirm, test, address, resolve, polish, optimi[sz]e, tune, adjust, inspect, 削除, 整理, 確認, 修正`);

/** The author knows that the tasks share the file. */
export const SHARING = anyOf(
  'same file, different (?:sections?|functions?|parts?), intentional(?:ly)?, append(?:-only)?, 同一ファイル, 同じファイル',
);

/** The task takes a measurement. */
export const MEASURING =
  anyOf(`perf(?:ormance)?, bench(?:mark)?\\w*, latenc(?:y|ies), measur\\w+, profil(?:ing|er), load[- ]test\\w*,
  stress[- ]test\\w*, throughput, timings?, (?:response|load|startup|execution) times?, p\\d\\d, lighthouse, web vitals, k6, jmeter,
  locust, fps, frame rate, slos?, desempenho, rendimiento, 性能, パフォーマンス, 計測, 測定, 負荷, ベンチマーク, レイテンシ, 效能, [压壓][测測]`);
export const MEASURING_ELSEWHERE = /성능|측정|производительност|нагрузочн|замер/;

/** A time, a rate or a frame rate: the amount and its unit. */
export const SPEED =
  /(?<![\w.-])(\d[\d,.]*) ?(ms|milliseconds?|s|secs?|seconds?|fps|rps|qps|tps|req(?:uests?)?(?:\/| per )s(?:ec(?:ond)?)?|ミリ秒|毫秒|秒|초|мс|секунд)(?![a-z])/g;

/** A goal in these terms was meant to be measured. */
export const METRIC = anyOf('p\\d\\d, percentile, lcp, fcp, tti, inp, ttfb, lighthouse, rps, qps, tps');

/** A time that is set and not reached, or that people take and not the product. */
export const NOT_A_SPEED =
  anyOf(`time ?-?outs?, times out, timed out, expir\\w+, ttl, intervals?, every, poll\\w*, debounc\\w+, delay(?:ed)?, retr(?:y|ies),
  animations?, transitions?, after (?:launch|release|rollout), post-launch, n/a, e\\.g, needs clarification, not (?:applicable|critical), no (?:specific|strict|hard),
  ^(?:\\w+ )?users? can, (?:can|could|able to) (?:\\w+ly )?(?:complete|find|identify|understand|locate|create|finish|sign|log|add|submit|determine|register|start|set|configure), of (?:[\\w-]+ )?(?:users|participants),
  タイムアウト, 間隔, [超逾][时時]`);

/** What stands before, or in Japanese after, a file that a task relies on and does not write. */
export const READS =
  /\b(?:using|uses?|from|with|via|like|see|per|on|of|against|for|imports?|importing|calls?|calling|reads?|reading|follow(?:s|ing)?|mirror(?:s|ing)?|match(?:es|ing)|cover(?:s|ing)|reus(?:e|es|ing)|leverage|references?|(?:\w+ed|as|patterns?|examples?|existing \S+) (?:in|by|at)|similar to|according to):? (?:the )?(?:existing )?$/;
export const READS_AFTER = /^ ?(?:を(?:参[照考]|使|利用|読)|に(?:従|基づ|倣)|から)/;
