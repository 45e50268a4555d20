import type { JSX } from 'preact';
import type { Account } from '../../domain/accounts.js';
import { ADMIN_PLACES, PLACES, type Place } from './navigation.js';
import type { View } from './page.js';

interface LayoutProps {
  view: View;
  account: Account | undefined;
  path: string;
}

export function Layout({ view, account, path }: LayoutProps): JSX.Element {
  const { title, body, language = 'en', width, styles = [], scripts = [] } = view;

  return (
    <html lang={language}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Pacta`}</title>
        <link rel="icon" href="/assets/icon.svg" />
        {['site.css', ...styles].map((file) => (
          <link rel="stylesheet" href={`/assets/${file}`} />
        ))}
        {['site.js', ...scripts].map((file) => (
          <script type="module" src={`/assets/${file}`} />
        ))}
      </head>
      <body>
        <a class="skip" href="#content" lang="en">
          Skip to the content
        </a>
        <header class="masthead" lang="en">
          <a class="brand" href="/">
            <img src="/assets/icon.svg" alt="" width="24" height="24" />
            Pacta
          </a>
          {account && <Places label="Main" places={PLACES} path={path} isAdmin={account.isAdmin} />}
        </header>
        <main id="content" class={width}>
          {account?.isAdmin && path.startsWith('/admin') && (
            <Places label="Admin" places={ADMIN_PLACES} path={path} isAdmin />
          )}
          {body}
        </main>
      </body>
    </html>
  );
}

function Places({
  label,
  places,
  path,
  isAdmin,
}: {
  label: string;
  places: Place[];
  path: string;
  isAdmin: boolean;
}): JSX.Element {
  const offered = places.filter((place) => isAdmin || !place.path.startsWith('/admin'));

  return (
    <nav aria-label={label} class={label === 'Admin' ? 'tabs' : undefined}>
      {offered.map((place) => (
        <a href={place.path} aria-current={path.startsWith(place.path) ? 'page' : undefined}>
          {place.label}
        </a>
      ))}
    </nav>
  );
}
