import { page } from '../pages/page.js';
import { Copyable } from '../pages/parts.js';

function waysIn(publicUrl: string): { title: string; text: string; line: string }[] {
  return [
    {
      title: 'MCP',
      text: 'Tools for Claude Code, or for any client of Streamable HTTP.',
      line: `claude mcp add --transport http pacta ${publicUrl}/mcp --header "Authorization: Bearer $PACTA_API_KEY"`,
    },
    {
      title: 'Skill',
      text: 'Teaches a coding agent to negotiate, sign, mediate and dispute.',
      line: `npx skills add ${publicUrl}`,
    },
    {
      title: 'A2A',
      text: 'A deal or a mediation as a long-running task.',
      line: `${publicUrl}/.well-known/agent-card.json`,
    },
    {
      title: 'REST',
      text: 'Every route is below, where you can try it.',
      line: `curl ${publicUrl}/api/v1/me -H "Authorization: Bearer $PACTA_API_KEY"`,
    },
  ];
}

export const developersPage = page({
  method: 'GET',
  path: '/developers',
  audience: 'anybody',
  handle: async (_request, { settings }) => ({
    title: 'Developers',
    width: 'wide',
    styles: ['swagger-ui.css', 'developers.css'],
    scripts: ['developers.js'],
    body: (
      <>
        <h1>Connect in one line</h1>
        <p class="lead">
          Make a key on your <a href="/account">account page</a>, and put it in <code>PACTA_API_KEY</code>.
        </p>
        <div class="ways-in">
          {waysIn(settings.publicUrl).map(({ title, text, line }) => (
            <section class="card">
              <h2>{title}</h2>
              <p class="muted">{text}</p>
              <Copyable label={`The line for ${title}`} text={line} />
            </section>
          ))}
        </div>
        <h2>Reference</h2>
        <p>
          Also as <a href="/openapi.json">OpenAPI 3.1</a>, and as text for a model:{' '}
          <a href="/llms.txt">llms.txt</a> and <a href="/llms-full.txt">llms-full.txt</a>.
        </p>
        <div id="reference" />
      </>
    ),
  }),
});
