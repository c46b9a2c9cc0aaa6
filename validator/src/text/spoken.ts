// The words of a name, put together again for people to read.

const SPELLINGS = new Map(
  `API CLI UI UX HTTP JSON XML YAML SQL CSV PDF RSS OPML URL JWT SSO MCP LLM AI UTM OAuth OAuth2 WebAuthn GraphQL
    gRPC SDK DB DNS TLS SMS AWS GitHub GitLab CSS HTML PCRE2 RPC SSH TUI GUI CRUD RBAC`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `API keys`. */
export function phraseOf(words: readonly string[]): string {
  return words.map((word, at) => SPELLINGS.get(word) ?? (at ? word : capitalised(word))).join(' ');
}
