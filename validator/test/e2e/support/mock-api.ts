import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** Writes one assistant turn, a text or a tool call, as the events of a streamed Messages reply. */
function streamTurn(response, turn, model, serial) {
  const send = (type, data) =>
    response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  const usage = { input_tokens: 1, output_tokens: 1 };
  const isText = typeof turn === 'string';
  const [block, delta] = isText
    ? [
        { type: 'text', text: '' },
        { type: 'text_delta', text: turn },
      ]
    : [
        { type: 'tool_use', id: `toolu_${serial}`, name: turn.name, input: {} },
        { type: 'input_json_delta', partial_json: JSON.stringify(turn.input) },
      ];
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  send('message_start', {
    message: {
      id: `msg_${serial}`,
      type: 'message',
      role: 'assistant',
      model,
      content: [],
      stop_reason: null,
      usage,
    },
  });
  send('content_block_start', { index: 0, content_block: block });
  send('content_block_delta', { index: 0, delta });
  send('content_block_stop', { index: 0 });
  send('message_delta', {
    delta: { stop_reason: isText ? 'end_turn' : 'tool_use', stop_sequence: null },
    usage,
  });
  send('message_stop', {});
  response.end();
}

/** A stand-in for the Messages API on loopback. It plays the turns of `script` in order, then says "ok". */
export async function startMockApi(script) {
  const turns = [...script];
  const requests = [];
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST' || request.url.split('?')[0] !== '/v1/messages')
      return response.writeHead(404).end();
    const body = await json(request);
    // A request that offers no tools is a side query of the client, and no part of the conversation.
    const isTurn = body.tools?.length > 0;
    if (isTurn) requests.push(body);
    streamTurn(response, (isTurn && turns.shift()) || 'ok', body.model, requests.length);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
