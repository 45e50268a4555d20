import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const event = (data, name?) => `${name ? `event: ${name}\n` : ''}data: ${JSON.stringify(data)}\n\n`;
const typed = (data) => event(data, data.type);
const choice = (delta, finish_reason = null) => ({
  id: '1',
  created: 1,
  model: 'm',
  choices: [{ index: 0, delta, finish_reason }],
});

/** The three providers' requests and streams, as their API references describe them. Each answer costs 100 + 20 tokens. */
const FORMATS = {
  openai: {
    read: ({ model, messages, response_format }) => ({
      model,
      system: messages[0].content,
      prompt: messages[1].content,
      format: response_format?.type,
    }),
    start: () => event(choice({ role: 'assistant', content: '' })),
    piece: (content) => event(choice({ content })),
    end: () =>
      `${event(choice({}, 'stop'))}${event({ ...choice({}), choices: [], usage: { prompt_tokens: 100, completion_tokens: 20 } })}data: [DONE]\n\n`,
  },

  anthropic: {
    read: ({ model, system, messages, output_config }) => ({
      model,
      system: system[0].text,
      prompt: messages[0].content[0].text,
      format: output_config?.format?.type,
    }),
    start: () =>
      typed({
        type: 'message_start',
        message: { id: '1', model: 'm', role: 'assistant', usage: { input_tokens: 100, output_tokens: 1 } },
      }) + typed({ type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } }),
    piece: (text) => typed({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text } }),
    end: () =>
      typed({ type: 'content_block_stop', index: 0 }) +
      typed({
        type: 'message_delta',
        delta: { stop_reason: 'end_turn', stop_sequence: null },
        usage: { output_tokens: 20 },
      }) +
      typed({ type: 'message_stop' }),
  },

  google: {
    read: ({ systemInstruction, contents, generationConfig }, url) => ({
      model: /models\/([^:]+)/.exec(url)[1],
      system: systemInstruction.parts[0].text,
      prompt: contents[0].parts[0].text,
      format: generationConfig.responseMimeType && 'json_schema',
    }),
    start: () => '',
    piece: (text) => event({ candidates: [{ content: { role: 'model', parts: [{ text }] } }] }),
    end: () =>
      event({
        candidates: [{ content: { role: 'model', parts: [] }, finishReason: 'STOP' }],
        usageMetadata: { promptTokenCount: 100, candidatesTokenCount: 20, totalTokenCount: 120 },
      }),
  },
};

/**
 * A stand-in for the providers. A test scripts it by its session's title: the script gets each call, and answers
 * with text or an object to stream, or with nothing if it has used `call.respond` itself.
 */
export async function startModelServer() {
  const scripts = new Map();

  const server = createServer(async (request, response) => {
    const provider = request.url.endsWith('/messages')
      ? 'anthropic'
      : request.url.includes(':streamGenerateContent')
        ? 'google'
        : 'openai';
    const format = FORMATS[provider];
    const asked = format.read(await json(request), request.url);
    const briefing = JSON.parse(asked.prompt);
    const purpose = /task: write the draft/.test(asked.system)
      ? 'draft'
      : /task: rule/.test(asked.system)
        ? 'ruling'
        : 'turn';

    const respond = {
      write(text) {
        if (!response.headersSent)
          response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(format.start());
        // In pieces of three, so that every tag is split.
        for (const piece of text.match(/.{1,3}/gsu) ?? []) response.write(format.piece(piece));
      },
      end: () => void response.end(format.end()),
      stopShort: () => void response.end(),
      breakOff: () => void response.write(':\n\n', () => response.destroy()),
      refuse: (status, message, headers = {}) =>
        void response
          .writeHead(status, { 'Content-Type': 'application/json', ...headers })
          .end(JSON.stringify({ error: { message } })),
    };

    const { script, calls } = scripts.get(briefing.session.title);
    const call = {
      ...asked,
      ...briefing,
      provider,
      purpose,
      respond,
      headers: request.headers,
      at: Date.now(),
    };
    calls.push(call);

    const answer = await script(call, calls.filter((each) => each.purpose === purpose).length);
    if (answer === undefined) return;

    respond.write(typeof answer === 'string' ? answer : JSON.stringify(answer));
    respond.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),

    /** Returns the title for a session that follows the script, and the list of its calls. */
    script(script, title = `case ${scripts.size + 1}`) {
      const calls = [];
      scripts.set(title, { script, calls });
      return { title, calls };
    },
  };
}
