title: Serve MCP tools
status: implemented
summary: "Offers read-only tools to any MCP client."
intent: "Agents other than Claude Code need the same answers."
acceptance:
  - Each tool gives what its command gives.
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/mcp/server.ts
  verification:
    automated:
      - description: Runs npm run test:e2e -- test/e2e/mcp-server.test.ts
        command: npm run test:e2e -- test/e2e/mcp-server.test.ts
    manual:
      - Add the server to a client and list its tools.
