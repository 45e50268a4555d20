import type { JSX } from 'preact';
import { listNewestMails, type Mail } from '../../db/mails.js';
import type { Settings } from '../../settings.js';
import { WorkflowLink } from './admin/parts.js';
import { page } from './page.js';
import { Badge, Notice, Time, type Tone } from './parts.js';

const MAILS_SHOWN = 100;
const TONES: Record<Mail['standing']['phase'], Tone> = { pending: 'waiting', sent: 'good', failed: 'bad' };

export const adminMailPage = page({
  method: 'GET',
  path: '/admin/mail',
  audience: 'admin',
  async handle(_request, { db, settings }) {
    const mails = await listNewestMails(db, MAILS_SHOWN);
    // With a mail server, a signer's link is for the signer's eyes alone.
    const isReadable = settings.smtpUrl === undefined;

    return {
      title: 'Mail',
      body: (
        <>
          <h1>Mail</h1>
          {isReadable && (
            <Notice>
              No SMTP_URL is set, so mail is not sent. It is kept in the home’s mail folder, and shown here.
            </Notice>
          )}
          {mails.length === 0 && <p class="empty">No mail yet.</p>}
          <div class="stack">
            {mails.map((mail) => (
              <MailCard mail={mail} isReadable={isReadable} settings={settings} />
            ))}
          </div>
        </>
      ),
    };
  },
});

function MailCard({
  mail,
  isReadable,
  settings,
}: {
  mail: Mail;
  isReadable: boolean;
  settings: Settings;
}): JSX.Element {
  const { letter, standing, error, createdAt } = mail;

  return (
    <article class="card">
      <div class="row spread">
        <h2>{letter.subject}</h2>
        <Badge tone={TONES[standing.phase]}>{standing.phase}</Badge>
      </div>
      <p class="muted">
        To {letter.to.email} · <Time at={createdAt} /> ·{' '}
        <WorkflowLink settings={settings} kind="mail" id={mail.id} />
      </p>
      {error && <Notice tone="bad">{error}</Notice>}
      {isReadable && letter.paragraphs.map((paragraph) => <p>{paragraph}</p>)}
      {isReadable && letter.link && <a href={letter.link.path}>{letter.link.label}</a>}
    </article>
  );
}
