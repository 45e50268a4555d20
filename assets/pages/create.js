import { openEditor } from './create-editor.js';
import { openFields } from './create-fields.js';
import { openGallery } from './create-gallery.js';
import { ask, reportingTo } from './create-requests.js';
import { openSigners } from './create-signers.js';
import { drawPdf } from './sign-paper.js';

const NOTHING_CHOSEN = { upload: 'Choose a file first.', template: 'Choose a template first.' };

const form = document.querySelector('form.create');
const { title, language, source, file, message, daysToSign, reminderDays, isSequential } = form.elements;
const preview = form.querySelector('#preview');
const fault = form.querySelector('#sending-fault');
const attempt = (step) => reportingTo(form.querySelector('#document-fault'), step);

const editorHtml = openEditor(form, attempt);
const signers = openSigners(form, () => fields.refresh());
const fields = openFields(form, signers.all);
const gallery = openGallery(form, {
  attempt,
  onChange: () => attempt(showPreview),
  onChoice(template) {
    suggestTitle(template.title);
    signers.cast(template.roles);
  },
});

let suggestedTitle = '';
let previews = 0;

/** Never over a title that the sender typed. */
function suggestTitle(suggestion) {
  if (title.value === '' || title.value === suggestedTitle) title.value = suggestion;
  suggestedTitle = suggestion;
}

/** Undefined while no file or template is chosen. */
async function readSource() {
  if (source.value === 'editor') return { source: 'editor', content: editorHtml() };
  if (source.value === 'template') return gallery.choice() && { source: 'template', ...gallery.choice() };

  const [chosen] = file.files;
  if (!chosen) return undefined;
  if (chosen.size === 0) throw new Error(`${chosen.name} is empty.`);
  if (chosen.size > Number(file.dataset.mostBytes)) throw new Error(`${chosen.name} is larger than 20 MB.`);
  return { source: 'upload', fileName: chosen.name, file: await dataUrlOf(chosen) };
}

function dataUrlOf(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(new Error(`${blob.name} cannot be read. Choose it again.`));
    reader.readAsDataURL(blob);
  });
}

function setPreview(piece) {
  previews += 1;
  preview.replaceChildren(piece ?? '');
  preview.hidden = !piece;
  form.querySelector('#placing').hidden = !piece?.matches('.pdf');
}

async function showPreview() {
  previews += 1;
  const ticket = previews;
  const given = await readSource();
  const answer = given && (await ask('/create/preview', { ...given, title: title.value }));
  // A slow answer must not replace a newer one.
  if (ticket !== previews) return;

  setPreview(answer?.piece);
  if (answer?.piece.matches('.pdf')) await drawPdf(preview, { data: await file.files[0].arrayBuffer() });
}

async function showSource() {
  for (const panel of form.querySelectorAll('[data-panel]'))
    panel.hidden = panel.dataset.panel !== source.value;
  setPreview();

  if (source.value === 'template') await gallery.load();
  if (source.value !== 'editor') await showPreview();
}

async function send(isDraft) {
  const given = await readSource();
  if (!given) throw new Error(NOTHING_CHOSEN[source.value]);

  const { url } = await ask('/create', {
    ...given,
    title: title.value,
    language: language.value,
    message: message.value,
    daysToSign: daysToSign.value,
    reminderDays: reminderDays.value,
    signingOrder: isSequential.checked ? 'sequential' : 'parallel',
    signers: signers
      .all()
      .map(({ row, name, email, role }) => ({ name, email, role, fields: fields.of(row) })),
    isDraft,
  });
  location.assign(url);
}

form.querySelector('.segments').addEventListener('change', () => attempt(showSource));
form.querySelector('[data-preview]').addEventListener('click', () => attempt(showPreview));
form.querySelector('.editor').addEventListener('input', () => setPreview());
language.addEventListener('change', () => source.value === 'template' && attempt(showSource));
file.addEventListener('change', () => {
  if (file.files[0]) suggestTitle(file.files[0].name.replace(/\.\w+$/, ''));
  attempt(showSource);
});

form.addEventListener('input', () => fault.toggleAttribute('hidden', true));

// Enter in a field would mail a half-finished document to its signers.
form.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && event.target.matches('input:not([type=file])')) event.preventDefault();
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const buttons = form.querySelectorAll('[type=submit]');

  for (const button of buttons) button.disabled = true;
  await reportingTo(fault, () => send(event.submitter.value === 'draft'));
  // After a success they stay off, or a second click would send it again while the next page loads.
  for (const button of buttons) button.disabled = fault.hidden;
});
