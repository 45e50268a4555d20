import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { sha256 } from '../../../dist/domain/hashing.js';
import { Temper } from './temper.js';

/** Takes mail over SMTP. It fails with "try again later", and hangs by never greeting. */
export async function startMailServer(run) {
  const temper = new Temper();
  const arrivals = [];

  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,

    onConnect(session, greet) {
      session.fate = temper.fate();
      if (session.fate !== 'hang') greet();
    },

    async onData(stream, { fate, envelope }, answer) {
      // A worker that is killed in the middle of a mail has sent nothing.
      const mail = await simpleParser(stream, { skipHtmlToText: true }).catch(() => undefined);
      if (!mail || fate === 'fail')
        return answer(Object.assign(new Error('Try again later'), { responseCode: 451 }));

      const { messageId, subject, attachments } = mail;
      const attachmentHash = attachments[0] && sha256(attachments[0].content);
      arrivals.push({ id: messageId, to: envelope.rcptTo[0].address, subject, attachmentHash });
      answer();
    },
  });
  // A worker that is killed resets its connections.
  server.on('error', () => {});

  await once(server.listen(0, '127.0.0.1'), 'listening');
  run.atEnd(() => new Promise((resolve) => server.close(resolve)));
  return { temper, arrivals, url: `smtp://127.0.0.1:${server.server.address().port}` };
}
