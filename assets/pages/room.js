// Keeps the room live. Messages come over the socket. Everything else is rendered by the server, and fetched again
// whenever the socket says that something happened, so the room has no state of its own to get wrong.
import { spellLocally, spellTimes } from './site.js';

const byId = (id) => document.getElementById(id);
const room = byId('room');
const speak = byId('speak');
const pageTitle = document.title;

const LONGEST_PAUSE_MS = 15_000;
const UNAUTHENTICATED = 4401;

let after = room.dataset.after;

function connect(failures = 0) {
  const socket = new WebSocket(
    `${location.origin.replace(/^http/, 'ws')}${room.dataset.socket}?after=${after}`,
  );
  let failuresSince = failures + 1;

  socket.addEventListener('open', () => {
    failuresSince = 0;
    showTrouble('');
  });
  socket.addEventListener('message', ({ data }) => hear(JSON.parse(data)));
  socket.addEventListener('close', ({ code }) => {
    if (code === UNAUTHENTICATED) return location.reload();
    if (failuresSince > 1) showTrouble('The connection is lost. Trying again; nothing will be missed.');
    setTimeout(() => connect(failuresSince), Math.min(500 * 2 ** failuresSince, LONGEST_PAUSE_MS));
  });
}

function hear({ event, data }) {
  const streaming = byId('streaming');

  if (event === 'stream_start') {
    keepingEndInView(() =>
      streaming.replaceChildren(messageElement({ sender_role: 'mediator', sender_name: 'Mediator' })),
    );
  } else if (event === 'stream_chunk') {
    keepingEndInView(() => streaming.querySelector('p')?.append(data.content));
  } else if (event === 'message') {
    after = data.id;
    keepingEndInView(() => {
      if (data.sender_role === 'mediator') streaming.replaceChildren();
      if (!byId(data.id)) byId('messages').append(messageElement(data));
    });
  }

  if (!event.includes('stream')) refresh();
}

function messageElement({ id, sender_role: role, sender_name: name, content = '', created_at: at }) {
  const element = byId('message').content.firstElementChild.cloneNode(true);

  element.classList.add(role === 'mediator' ? 'mediator' : role === room.dataset.role ? 'own' : 'other');
  element.querySelector('bdi').textContent = name;
  element.querySelector('p').textContent = content;
  if (id) {
    element.id = id;
    element.querySelector('time').textContent = spellLocally(at);
  }
  return element;
}

/** What the server last rendered for each live part, before the reader opened or filled in any of it. */
const rendered = new Map([...room.querySelectorAll('[data-live]')].map((part) => [part.id, part.innerHTML]));
let refreshing;
let isRefreshOwed = false;

/** One request at a time. Events that come meanwhile are all covered by one more. */
function refresh() {
  isRefreshOwed = true;
  refreshing ??= refreshWhileOwed().finally(() => {
    refreshing = undefined;
  });
  return refreshing;
}

async function refreshWhileOwed() {
  while (isRefreshOwed) {
    isRefreshOwed = false;
    const response = await fetch(`${location.pathname}?messages=no`).catch(() => undefined);
    if (!response?.ok) return void setTimeout(refresh, 3000);

    const fresh = parse(await response.text());
    keepingEndInView(() => adopt(fresh));
  }
}

function adopt(fresh) {
  for (const part of fresh.querySelectorAll('[data-live]')) {
    const shown = byId(part.id);
    spellTimes(part);
    if (part.innerHTML === rendered.get(part.id)) continue;

    rendered.set(part.id, part.innerHTML);
    const hadFocus = shown.contains(document.activeElement);
    shown.replaceChildren(...part.childNodes);
    if (hadFocus) speak.elements.content.focus({ preventScroll: true });
    if (part.id === 'outcome') shown.querySelector('h2')?.focus({ preventScroll: true });
  }

  byId('composer').hidden = fresh.getElementById('composer').hidden;
  byId('send').disabled = fresh.getElementById('send').disabled;
  document.title = byId('send').disabled ? pageTitle : `Your turn · ${pageTitle}`;
}

async function send(form, submitter) {
  const body = new URLSearchParams(new FormData(form, submitter));
  // The forms have a button named "action", which hides the property of that name.
  const response = await fetch(form.getAttribute('action'), {
    method: 'POST',
    body,
    redirect: 'manual',
  }).catch(() => undefined);

  if (response?.type === 'opaqueredirect') {
    form.reset();
    showTrouble('');
    return refresh();
  }

  const reason = response && parse(await response.text()).querySelector('[role=alert]')?.textContent;
  showTrouble(reason ?? 'That could not be sent. What you typed is still here.');
  byId('trouble').scrollIntoView({ block: 'nearest' });
}

function showTrouble(text) {
  byId('trouble').textContent = text;
  byId('trouble').hidden = text === '';
}

/** Follows the conversation, unless the reader has scrolled back in it. */
function keepingEndInView(change) {
  const overhang = () => room.querySelector('.talk').getBoundingClientRect().bottom - innerHeight;
  const wasAtEnd = overhang() < 160;

  change();
  if (wasAtEnd && overhang() > 0) scrollBy(0, overhang() + 16);
}

function parse(html) {
  return new DOMParser().parseFromString(html, 'text/html');
}

room.addEventListener('submit', async (event) => {
  const form = event.target;
  event.preventDefault();
  if (form.ariaBusy) return;

  form.ariaBusy = 'true';
  await send(form, event.submitter).finally(() => {
    form.ariaBusy = null;
  });
});

speak.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) byId('send').click();
});

if (byId('messages').childElementCount > 0) room.querySelector('.talk').scrollIntoView({ block: 'end' });
connect();
