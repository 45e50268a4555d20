import { randomUUID } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTransport, type SendMailOptions } from 'nodemailer';
import type { Settings } from '../../settings.js';

export type Postbox = (id: string, mail: SendMailOptions) => Promise<void>;

export interface MailFault {
  /** The server's own words, which may quote an address. For Postgres only. */
  detail: string;
  /** Codes alone, which may enter Temporal's history. */
  summary: string;
  isFinal: boolean;
}

export function openPostbox({ smtpUrl, home }: Settings): Postbox {
  return smtpUrl ? smtpPostbox(smtpUrl) : folderPostbox(join(home, 'mail'));
}

export function describeFault(error: unknown): MailFault {
  const { message, code, responseCode, command } = error as NodeJS.ErrnoException & {
    responseCode?: number;
    command?: string;
  };

  // A refused login or sender is the operator's to mend, and the mail should still be waiting when they have.
  const isAboutThisMail = command === 'RCPT TO' || command === 'DATA';
  return {
    detail: message,
    summary: `The mail was not sent: ${[code, responseCode].filter(Boolean).join(' ') || 'no error code'}`,
    isFinal: isAboutThisMail && responseCode !== undefined && responseCode >= 500,
  };
}

function smtpPostbox(url: string): Postbox {
  const transport = createTransport({
    url,
    connectionTimeout: 15_000,
    greetingTimeout: 15_000,
    socketTimeout: 60_000,
  });

  return async (_id, mail) => {
    await transport.sendMail(mail);
  };
}

function folderPostbox(folder: string): Postbox {
  const composer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });

  return async (id, mail) => {
    const { message } = await composer.sendMail(mail);
    await mkdir(folder, { recursive: true, mode: 0o700 });

    // Renaming means that nobody reads half a mail, and that a second try replaces the first.
    const unfinished = join(folder, `.${randomUUID()}.tmp`);
    await writeFile(unfinished, message);
    await rename(unfinished, join(folder, `${id}.eml`));
  };
}
