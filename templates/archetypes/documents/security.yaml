version: 1
category: security
documents:
  - id: security_privacy_review
    title: Security & Privacy Review
    priority: P0
    rationale: The first person to ask what data is held and how it could be reached is an attacker, or a customer's auditor a week before signing.
    prompt_snippet: List the personal data held and every way input enters, then record the defence against injection, cross-site attacks and reading another user's records.
    sections: [Data held, Entry points, Threats and defences, Third parties, Accepted risks]
    aliases: [security review, privacy review, security and privacy, security assessment, security audit, threat model]

  - id: threat_model
    title: Threat Model
    priority: P0
    rationale: Effort goes into encrypting the link while the debug port, open to anyone who buys a unit, gives up the same secrets.
    prompt_snippet: Name the assets and the attackers, including one who holds the hardware, and pair each threat at a trust boundary with a defence or an accepted risk.
    sections: [Assets, Attackers, Trust boundaries, Threats and defences, Accepted risks]
    aliases: [threat analysis, security model]

  - id: auth_design
    title: Authentication Design
    priority: P0
    rationale: Sign-in gets the attention while password reset, email change and account linking are improvised, and those are how accounts get taken.
    prompt_snippet: Describe every route to being signed in, recovery included, with the identity providers, the life of each token and the limit on guessing.
    sections: [Identity providers, Sign-up and sign-in, Tokens, Recovery, Second factors]
    aliases: [authentication, auth, auth flow, authentication flow, auth architecture]

  - id: session_management_spec
    title: Session Management Spec
    priority: P0
    rationale: A user changes a stolen password and the thief stays signed in, because nothing was built to end a session from the server.
    prompt_snippet: State where the session lives, its cookie attributes, its idle and absolute limits, and each event that renews or revokes it.
    sections: [Storage and cookies, Lifetimes, Renewal, Revocation, Cross-site requests]
    aliases: [session management, session handling]

  - id: rbac_spec
    title: Role-Based Access Control (RBAC) Spec
    priority: P1
    rationale: Permission checks are scattered through handlers, and the one that was only a hidden button lets any member act as an admin.
    prompt_snippet: Write the table of roles against actions, deny what it leaves out, and find the server-side check behind every cell.
    sections: [Roles, Permission table, Where it is enforced, Granting and removing roles]
    aliases: [RBAC, access control, authorisation, roles and permissions, permission model]

  - id: service_credentials_spec
    title: API Key and Service Credential Spec
    priority: P1
    rationale: One all-powerful key is shared by every caller, so when it leaks it can be neither traced nor replaced without an outage.
    prompt_snippet: Give each machine caller its own scoped credential, stored hashed, with a period in which old and new both work.
    sections: [Issuing, Scopes, Storage, Rotation and revocation]
    aliases: [API keys, service accounts, service authentication]

  - id: credential_storage_spec
    title: Credential Storage Spec
    priority: P0
    rationale: Tokens land in a plain settings file, and from there in backups, public dotfiles and logs attached to bug reports.
    prompt_snippet: Name the secure store used on each platform and the fallback without one, and confirm that secrets stay out of arguments, logs and backups.
    sections: [Store by platform, Fallback, Redaction, Signing out]
    aliases: [credential storage, token storage, secure storage]

  - id: audit_log_spec
    title: Audit Log Spec
    priority: P1
    rationale: Asked who viewed or changed a record, you have only debug logs that were rotated away and that an admin could have edited.
    prompt_snippet: List the actions recorded with actor, target, time and outcome, and say what prevents tampering and what happens if the write fails.
    sections: [Recorded actions, Entry format, Tamper protection, Retention and access]
    aliases: [audit log, audit logging, audit trail]

  - id: security_policy
    title: Vulnerability Disclosure Policy
    priority: P1
    rationale: A finder with no private way to reach you opens a public issue, and users learn of the hole together with the attackers.
    prompt_snippet: Give a private contact that someone reads, the versions that get fixes, and how soon a reporter will hear back.
    sections: [How to report, Supported versions, Response times, Disclosure]
    aliases: [security policy, reporting a vulnerability, responsible disclosure, vulnerability disclosure]
    file_name: SECURITY.md
    files: ['{,.github/,docs/}SECURITY.{md,rst,txt}', '**/.well-known/security.txt']

  - id: plugin_trust_model
    title: Plugin Trust Model
    priority: P1
    rationale: Opening a downloaded project runs the extension inside it, with all of the user's files and credentials in reach.
    prompt_snippet: Say plainly what third-party code can reach, where it may be loaded from without asking, and how a malicious one is withdrawn.
    sections: [What a plugin can reach, Sources and consent, Isolation, Withdrawal]
    aliases: [plugin security, extension security, plugin sandbox]

  - id: ipc_security_spec
    title: Web View and IPC Security Spec
    priority: P0
    rationale: When page script can call the native side freely, one cross-site scripting bug becomes control of the user's computer.
    prompt_snippet: List every call exposed to the web view with its argument checks, and confirm isolation, a content security policy and limits on navigation.
    sections: [Processes and privileges, Exposed calls, Content security policy, External links]
    aliases: [IPC security, IPC, process model]

  - id: sandbox_entitlements
    title: Sandbox Entitlements
    priority: P1
    rationale: Recent files and helper programs work in development and fail only in the store build, where the sandbox is switched on.
    prompt_snippet: Justify each entitlement by a feature, explain how file access survives a restart, and test the sandboxed build itself.
    sections: [Entitlements and reasons, File access, Features lost in the sandbox]
    aliases: [app sandbox, entitlements]

  - id: proxy_tls_guide
    title: Proxy and Certificate Guide
    priority: P2
    rationale: Behind a company proxy every request fails, and the workaround that spreads is to turn certificate checks off.
    prompt_snippet: List the hosts contacted, the proxy variables honoured and the way to trust an extra certificate authority.
    sections: [Hosts contacted, Proxy settings, Custom certificates]
    aliases: [proxy configuration, proxy support, corporate proxy]

  - id: secure_boot_design
    title: Secure Boot Design
    priority: P0
    rationale: A device that runs any image can be given an attacker's, or an old signed one with a known hole, and fuses burnt wrongly cannot be unburnt.
    prompt_snippet: Follow verification from the root of trust to the application, with rollback protection, debug lock and the factory step that sets each fuse.
    sections: [Chain of trust, Rollback protection, Debug access, Fuses]
    aliases: [secure boot, verified boot]

  - id: key_management_plan
    title: Signing Key Management Plan
    priority: P0
    rationale: The firmware key lives on one laptop. If it is lost no unit can be updated again, and if it is copied anyone can update them.
    prompt_snippet: Say where each key is made and held, who must agree to use it, and how devices already sold move to a replacement.
    sections: [Keys and their uses, Custody, Backup, Replacement after compromise]
    aliases: [key management, signing keys, key ceremony]

  - id: device_identity_spec
    title: Device Identity and Certificate Spec
    priority: P0
    rationale: A secret shared by the fleet is extracted from one unit, or every certificate expires on the same day with no way to renew.
    prompt_snippet: Confirm that each device has its own key, and describe renewal, revocation and the return of a unit that was offline past its expiry.
    sections: [Identity and key storage, Certificate chain, Renewal, Revocation]
    aliases: [device identity, device certificates, device authentication]

  - id: network_segmentation_plan
    title: Plant Network Segmentation Plan
    priority: P0
    rationale: A gateway added to read sensors also joins the office network to controllers that obey any command without a password.
    prompt_snippet: Draw the zones and every permitted flow between them with its direction, including the route that vendors use for remote support.
    sections: [Zones, Permitted flows, Remote access, Isolating in an incident]
    aliases: [network segmentation, zones and conduits]

  - id: data_access_policy
    title: Data Access Policy
    priority: P1
    rationale: Access granted for one question is never taken back, until everyone with a warehouse login can read salaries.
    prompt_snippet: Tie each class of data to the roles that may read it, who approves, when a grant lapses and whether it may be downloaded.
    sections: [Roles and datasets, Requests and approval, Row and column limits, Expiry]
    aliases: [data access control, data governance]

  - id: anonymization_spec
    title: Masking and Pseudonymisation Spec
    priority: P1
    rationale: Hashed email addresses are reversed by hashing a mailing list, and a postcode with a birth date identifies people with no name attached.
    prompt_snippet: Choose a treatment for each identifying column, keep the key apart from the data, and test whether the remaining columns single anyone out.
    sections: [Treatment by column, Keys, Re-identification risk, Test environments]
    aliases: [data masking, anonymisation, pseudonymisation, de-identification]

  - id: llm_guardrails_spec
    title: Model Input and Output Safeguards
    priority: P0
    rationale: Text in a web page or an email is obeyed as an instruction, and the model's reply is rendered or run as if it could be trusted.
    prompt_snippet: Mark every untrusted text that reaches the model and every place its output goes, with the check in code, not in the prompt, that guards each.
    sections: [Untrusted inputs, Output validation, Secrets and personal data, Refusals]
    aliases: [guardrails, prompt injection, LLM security]

  - id: tool_permission_spec
    title: Agent Tool Permission Spec
    priority: P0
    rationale: An agent that can read private data and also send messages can be talked into doing both, with the developer's credentials.
    prompt_snippet: List each tool with whose authority it uses, which calls wait for a person, and the limits on steps and spending that end a run.
    sections: [Tools and their reach, Approval, Sandbox, Limits on a run]
    aliases: [tool permissions, agent permissions]

  - id: anti_cheat_plan
    title: Anti-Cheat Plan
    priority: P1
    rationale: The server believes what clients say about position and score, and honest players leave within days of the first public cheat.
    prompt_snippet: List what the server verifies and what it keeps from clients, the evidence needed for a ban, and how a wrong ban is appealed.
    sections: [Server checks, Hidden information, Detection, Bans and appeals]
    aliases: [anti-cheat, anticheat, cheat prevention]

  - id: iam_policy_design
    title: Cloud Permissions Design
    priority: P0
    rationale: The wildcard granted to get the first deploy working stays, and a bug in one small function can then empty every bucket.
    prompt_snippet: Give each workload its own role with named actions on named resources, and justify each wildcard and each trust across accounts.
    sections: [Identities, Permissions, Cross-account trust, Emergency access]
    aliases: [IAM, IAM policies, IAM roles, IAM permissions]

  - id: secrets_management_plan
    title: Secrets Management Plan
    priority: P0
    rationale: Nobody dares to rotate a leaked secret because nobody knows all the places that it was pasted.
    prompt_snippet: Inventory each secret with its store, its readers and its expiry, and rehearse replacing one without downtime.
    sections: [Inventory, Delivery to workloads, Rotation, After a leak]
    aliases: [secrets management, secret rotation, secrets]

  - id: oauth_connection_spec
    title: OAuth Connection Spec
    priority: P0
    rationale: Two workers refresh one token at once, the provider revokes it, and the customer's sync is dead for weeks before anyone is told.
    prompt_snippet: Justify each scope, let only one worker refresh at a time, and say how a customer is asked to reconnect when a grant is lost.
    sections: [Scopes, Connecting, Token storage and refresh, Lost grants]
    aliases: [OAuth, OAuth flow, OAuth setup]
