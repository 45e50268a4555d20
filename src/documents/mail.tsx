import { renderToString } from 'preact-render-to-string';
import type { Letter } from '../domain/letter.js';

// Mail programs ignore style sheets, so each element carries its own style.
const STYLES = {
  body: 'margin:0;padding:24px;background:#f5f4f0;color:#1d2524;font:16px/1.55 system-ui,sans-serif',
  sheet: 'max-width:520px;margin:0 auto;padding:24px 32px;background:#fff;border-radius:12px',
  button:
    'display:inline-block;padding:12px 20px;background:#1f6559;color:#fff;border-radius:8px;text-decoration:none',
};

/** A letter's two bodies: plain text, and HTML in which its words are only ever text. */
export function renderLetter(
  { subject, paragraphs, link, language = 'en' }: Letter,
  publicUrl: string,
): { text: string; html: string } {
  const url = link && publicUrl + link.path;

  const html = renderToString(
    <html lang={language}>
      <head>
        <meta charset="utf-8" />
        <title>{subject}</title>
      </head>
      <body style={STYLES.body}>
        <div style={STYLES.sheet}>
          {paragraphs.map((paragraph) => (
            <p dir="auto">{paragraph}</p>
          ))}
          {link && (
            <p>
              <a href={url} style={STYLES.button}>
                {link.label}
              </a>
            </p>
          )}
        </div>
      </body>
    </html>,
  );

  const lines = link ? [...paragraphs, `${link.label}:\n${url}`] : paragraphs;
  return { text: `${lines.join('\n\n')}\n`, html: `<!doctype html>${html}` };
}
