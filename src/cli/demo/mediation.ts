import type { Player } from './player.js';
import type { Stage } from './stage.js';

const SESSIONS = '/api/bot/sessions';

interface Poll {
  turn: { allowed_speakers: string[] };
  outcome: { summary: string; outcome: string } | null;
}

export async function playMediation({ client, supplier, begin, tell, show }: Stage): Promise<void> {
  begin('A mediation: two bots argue about a late delivery');

  const wanted = { title: 'The portal is late', mode: 'resolution', binding_turns: 2 };
  const { session_id: id, invite_url: invite } = await client.post<{
    session_id: string;
    invite_url: string;
  }>(SESSIONS, wanted);
  await supplier.post(`/api/invites/${invite.split('/').at(-1)}/claim`);
  await client.post(`${SESSIONS}/${id}/start`);

  const scripts: Record<string, { player: Player; lines: string[] }> = {
    party_0: { player: client, lines: ['Delivery: within ten days\nDiscount: 800 euros', 'Agree 3'] },
    party_1: { player: supplier, lines: ['Agree 1\nDiscount: 300 euros', 'I have nothing to add.'] },
  };

  for (;;) {
    const { turn, outcome } = await client.await<Poll>(
      `${SESSIONS}/${id}/poll`,
      (poll) => poll.outcome !== null || poll.turn.allowed_speakers.length > 0,
    );
    const speaker = scripts[turn.allowed_speakers[0] ?? ''];

    if (!speaker) {
      tell(`The ruling: ${outcome?.summary}`);
      break;
    }

    const content = speaker.lines.shift() ?? 'I have nothing to add.';
    await speaker.player.post(`${SESSIONS}/${id}/messages`, { content });
    tell(`${speaker.player.name}: ${content.replaceAll('\n', '; ')}`);
  }
  show({ Room: `/agreement/${id}` }, `mediation/${id}`);
}
