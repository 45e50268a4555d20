import { serveHttp } from './http-server.js';
import { Temper } from './temper.js';

/** A scripted model in OpenAI's format. It fails with a 503, and hangs after its first words. */
export async function startModel(run) {
  const temper = new Temper();

  const url = await serveHttp(run, ({ body }, response) => {
    const fate = temper.fate();
    if (fate === 'fail') return response.writeHead(503).end();

    response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    response.write(chunk({ role: 'assistant', content: answerTo(JSON.parse(body).messages) }));
    if (fate === 'well') response.end(`${chunk({}, 'stop')}data: [DONE]\n\n`);
  });

  return { temper, url };
}

function answerTo([system, briefing]) {
  if (!system.content.includes('task: rule')) return 'Thank you. Please go on.';

  const [firstMessage] = JSON.parse(briefing.content).conversation;
  return JSON.stringify({
    findings: [{ text: 'Both parties have spoken.', message_ids: [firstMessage.id] }],
    reasons: 'Both need the studio.',
    outcome: 'The parties take turns.',
    money: null,
    next_steps: [],
    summary: 'The studio is shared.',
  });
}

function chunk(delta, finish_reason = null) {
  return `data: ${JSON.stringify({ id: '1', created: 1, model: 'chaos', choices: [{ index: 0, delta, finish_reason }] })}\n\n`;
}
