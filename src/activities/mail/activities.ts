import { ApplicationFailure } from '@temporalio/activity';
import { readFile } from '../../db/cases/files.js';
import { outlastOutage } from '../../db/faults.js';
import { type Mail, readMail, updateMail } from '../../db/mails.js';
import { fileNameOf } from '../../documents/file-names.js';
import { renderLetter } from '../../documents/mail.js';
import type { MailStanding } from '../../domain/letter.js';
import { withHeartbeat } from '../heartbeat.js';
import type { ActivityParts, Commands } from '../parts.js';
import { describeFault, openPostbox } from './postbox.js';

export function mailActivities({
  db,
  settings,
}: ActivityParts): Commands<'sendMail' | 'giveUpOnMail', MailStanding> {
  const post = openPostbox(settings);

  async function send({ id, letter, createdAt }: Mail): Promise<void> {
    const { to, subject, attachment } = letter;
    const attachments = attachment && [
      {
        filename: fileNameOf(attachment.as, 'pdf'),
        content: await readFile(db, attachment.caseId, attachment.file),
      },
    ];

    await post(id, {
      from: settings.mailFrom,
      to: { name: to.name, address: to.email },
      subject,
      date: new Date(createdAt),
      // A mail that is sent again after a crash has the same id, by which mail programs drop the second.
      messageId: `<${id}@${new URL(settings.publicUrl).hostname}>`,
      ...renderLetter(letter, settings.publicUrl),
      attachments,
    });
  }

  async function finish(mail: Mail, phase: 'sent' | 'failed'): Promise<MailStanding> {
    const standing = { ...mail.standing, version: mail.standing.version + 1, phase, dueAt: null };
    await updateMail(db, standing, phase === 'sent' ? null : mail.error);
    return standing;
  }

  return {
    async sendMail({ id }) {
      const mail = await readMail(db, id);
      if (mail.standing.phase !== 'pending') return mail.standing;

      try {
        await withHeartbeat(() => send(mail));
      } catch (error) {
        const { detail, summary, isFinal } = describeFault(error);
        await updateMail(db, mail.standing, detail);
        throw ApplicationFailure.create({ type: 'MailNotSent', message: summary, nonRetryable: isFinal });
      }

      // The mail has left. To fail now would have it sent again.
      return withHeartbeat(() => outlastOutage(() => finish(mail, 'sent')));
    },

    async giveUpOnMail({ id }) {
      const mail = await readMail(db, id);
      return mail.standing.phase === 'pending' ? finish(mail, 'failed') : mail.standing;
    },
  };
}
