import { ask } from './create-requests.js';

const TYPING_PAUSE_MS = 400;

/** `onChoice` gets the chosen template's title and roles, and `onChange` is called when the preview is stale. */
export function openGallery(form, { attempt, onChoice, onChange }) {
  const [choosing, gallery, blanks] = ['#choosing', '#gallery', '#blanks'].map((id) =>
    form.querySelector(id),
  );
  const { search, language } = form.elements;
  const variableInputs = () => [...blanks.querySelectorAll('[data-variable]')];
  const variables = () =>
    Object.fromEntries(variableInputs().map(({ dataset, value }) => [dataset.variable, value]));
  let template;
  let listedIn;
  let pause;

  /** Brings the gallery and the chosen template into the chosen language. */
  async function load() {
    const wanted = language.value;
    if (listedIn === wanted) return;

    const { piece } = await ask(`/create/templates?language=${wanted}`);
    if (wanted !== language.value) return;

    listedIn = wanted;
    gallery.replaceChildren(piece);
    filter();
    if (template) await choose(template);
  }

  async function choose(id) {
    const { piece } = await ask(`/create/templates/${id}?language=${language.value}`);
    const typed = variables();

    template = id;
    choosing.hidden = true;
    blanks.hidden = false;
    blanks.replaceChildren(piece);
    for (const input of variableInputs()) input.value = typed[input.dataset.variable] ?? '';

    onChoice({ title: piece.dataset.title, roles: JSON.parse(piece.dataset.roles) });
  }

  function filter() {
    const words = plain(search.value).split(/\s+/);

    for (const card of gallery.querySelectorAll('.template'))
      card.hidden = !words.every((word) => plain(card.dataset.words).includes(word));
    for (const group of gallery.querySelectorAll('section'))
      group.hidden = !group.querySelector('.template:not([hidden])');
    gallery
      .querySelector('.empty')
      ?.toggleAttribute('hidden', gallery.querySelector('section:not([hidden])') !== null);
  }

  search.addEventListener('input', filter);
  gallery.addEventListener('click', ({ target }) => {
    const card = target.closest('.template');
    if (!card) return;

    attempt(async () => {
      await choose(card.dataset.template);
      blanks.querySelector('h3').focus();
      onChange();
    });
  });
  blanks.addEventListener('input', () => {
    clearTimeout(pause);
    pause = setTimeout(onChange, TYPING_PAUSE_MS);
  });
  blanks.addEventListener('click', ({ target }) => {
    if (!target.matches('[data-back]')) return;

    template = undefined;
    choosing.hidden = false;
    blanks.hidden = true;
    search.focus();
    onChange();
  });

  return { load, choice: () => template && { template, variables: variables(), language: language.value } };
}

/** So that "confidentialite" finds "Confidentialité", and "umowa o prace" finds "Umowa o pracę". */
function plain(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ł', 'l');
}
