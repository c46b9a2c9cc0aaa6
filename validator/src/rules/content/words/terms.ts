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
