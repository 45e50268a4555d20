/** The frames for a transcript's entries, in the current dialect and, beside them, in the older one. */
import type { Principle } from '../../../domain/mediation/mediation.js';
import type { Happening, Happenings, Message } from '../../../domain/mediation/transcript.js';
import { presentClosing, presentDraft, presentMessage, presentRuling } from '../wire.js';

export interface Frame {
  event: string;
  data: object;
}

export const STREAM_START: Frame[] = bothDialects('stream_start', {});

export function chunkFrames(content: string): Frame[] {
  return content === '' ? [] : bothDialects('stream_chunk', { content });
}

/** `streamed` is what this socket has already been sent of the message in chunks, if anything. */
export function messageFrames(message: Message, streamed: string | undefined): Frame[] {
  const { role, content, ruling } = message;
  const whole = { event: 'message', data: presentMessage(message) };
  if (role !== 'mediator') return [whole];

  if (ruling) {
    return [
      { event: 'ruling_stream_start', data: {} },
      ...content
        .split(/(?<=\n\n)/)
        .map((piece) => ({ event: 'ruling_stream_chunk', data: { content: piece } })),
      { event: 'ruling_stream_end', data: { ...whole.data, ...presentRuling(ruling) } },
      whole,
    ];
  }

  const canGoOn = streamed !== undefined && content.startsWith(streamed);
  const rest = canGoOn
    ? chunkFrames(content.slice(streamed.length))
    : [...STREAM_START, ...chunkFrames(content)];
  return [...rest, ...bothDialects('stream_end', whole.data), whole];
}

export function turnFrames({ speaker, until, isMediatorResponding }: Happenings['turn_update']): Frame[] {
  return [
    {
      event: 'turn_update',
      data: {
        allowed_speakers: speaker ? [speaker.role] : [],
        mediator_responding: isMediatorResponding,
        until,
      },
    },
    ...(speaker ? [{ event: 'set_next_speaker', data: speaker }] : []),
  ];
}

export function eventFrames(
  sessionId: string,
  { event, data }: Exclude<Happening, { event: 'message' }>,
): Frame[] {
  switch (event) {
    case 'turn_update':
      return turnFrames(data);
    case 'draft_proposed':
      return [
        { event, data: presentDraft(data) },
        ...data.principles.flatMap((principle) => [
          { event: 'principle_proposed', data: principle },
          about('principle_vote_request', principle),
        ]),
      ];
    case 'draft_approved':
      return [{ event, data: { draft_id: data.draftId, party: data.role, name: data.name } }];
    case 'draft_rejected':
      return [
        { event, data: { draft_id: data.draftId, party: data.role, name: data.name } },
        ...data.principles.map((principle) => about('principle_rejected', principle)),
      ];
    case 'agreement_finalized':
      return [
        ...data.principles.map((principle) => about('principle_approved', principle)),
        { event, data: { agreement_id: sessionId, principles: data.principles } },
      ];
    case 'party_joined':
    case 'binding_deadline_rejected':
      return [{ event, data: { party: data.role, name: data.name } }];
    case 'binding_deadline_accepted':
      return [{ event, data: { party: data.role, name: data.name, consent: data.consent } }];
    case 'binding_deadline_proposed':
    case 'binding_deadline_active':
    case 'binding_deadline_reached':
      return [{ event, data: { turns_each: data.turnsEach } }];
    case 'session_closed':
      return [{ event, data: presentClosing(data) }];
  }
}

function bothDialects(event: string, data: object): Frame[] {
  return [
    { event, data },
    { event: `mediator_${event}`, data },
  ];
}

function about(event: string, { id, title }: Principle): Frame {
  return { event, data: { principle_id: id, title } };
}
