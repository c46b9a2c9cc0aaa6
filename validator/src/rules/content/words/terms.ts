import { anyOf } from '../../../text/pattern.js';

export const GLOSSARY = anyOf('glossary, terminology, terms, definitions, 用語');

/** Words that writers swap for one another without meaning to. */
export const SYNONYMS: readonly (readonly string[])[] = [
  ['user', 'member'],
  ['customer', 'buyer', 'shopper'],
  ['administrator', 'admin', 'superuser'],
  ['login', 'log in', 'sign-in', 'sign in'],
  ['sign-up', 'sign up', 'registration'],
  ['organization', 'organisation', 'tenant'],
  ['cart', 'basket'],
  ['ユーザー', '利用者', '会員'],
  ['ログイン', 'サインイン'],
  ['管理者', 'アドミン'],
  ['削除', '消去'],
];

/** Last words of a field's name that mean the same. `startDate` and `startTime` are a real pair, and so not here. */
export const SAME_ENDINGS: readonly (readonly string[])[] = [
  ['at', 'date', 'on'],
  ['at', 'time'],
  ['at', 'timestamp', 'datetime'],
  ['url', 'uri', 'link'],
  ['quantity', 'qty'],
  ['description', 'desc'],
  ['number', 'num', 'no'],
  ['status', 'state'],
  ['message', 'msg'],
];
