// The Create page's requests. The server answers with pages: one holds a `#piece`, or says what was wrong.

export async function ask(path, request) {
  const options = request && {
    method: 'POST',
    body: new URLSearchParams({ request: JSON.stringify(request) }),
  };
  const response = await fetch(path, options).catch(() => {
    throw new Error('The server cannot be reached. Nothing that you entered is lost, so try again.');
  });
  if (new URL(response.url).pathname === '/sign-in')
    throw new Error('You are no longer signed in. Sign in again in another tab, then try again here.');

  const answer = new DOMParser().parseFromString(await response.text(), 'text/html');
  if (response.ok) return { url: response.url, piece: answer.querySelector('#piece > *') };

  const message =
    answer.querySelector('[role=alert]')?.textContent ?? `The server answered ${response.status}.`;
  throw new Error(forPeople(message));
}

/** Runs a step, and shows in the notice why it failed if it does. */
export async function reportingTo(notice, step) {
  notice.hidden = true;

  try {
    await step();
  } catch (error) {
    Object.assign(notice, { textContent: error.message, hidden: false });
    notice.scrollIntoView({ block: 'nearest' });
  }
}

function forPeople(message) {
  return message
    .replace(/^signers\[(\d+)\]\.(\w+)/, (_field, index, key) => `The ${key} of signer ${Number(index) + 1}`)
    .replace(/^content /, 'The text of the document ');
}
