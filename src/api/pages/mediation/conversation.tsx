import type { JSX } from 'preact';
import type { Message } from '../../../domain/mediation/transcript.js';
import { Time } from '../parts.js';

/** The room's script builds the same markup, from the template, for messages that come later. */
export function Conversation({ messages, ownRole }: { messages: Message[]; ownRole?: string }): JSX.Element {
  return (
    <div id="messages" class="messages" role="log" aria-label="Conversation">
      {messages.map((message) => (
        <Said message={message} isOwn={message.role === ownRole} />
      ))}
    </div>
  );
}

export function MessageTemplate(): JSX.Element {
  return (
    <template id="message">
      <article class="message">
        <header>
          <bdi /> <time />
        </header>
        <p class="words" dir="auto" />
      </article>
    </template>
  );
}

function Said({
  message: { id, role, name, at, content },
  isOwn,
}: {
  message: Message;
  isOwn: boolean;
}): JSX.Element {
  return (
    <article id={id} class={`message ${role === 'mediator' ? 'mediator' : isOwn ? 'own' : 'other'}`}>
      <header>
        <bdi>{name}</bdi> <Time at={at} />
      </header>
      <p class="words" dir="auto">
        {content}
      </p>
    </article>
  );
}
