// Adds drawing and uploading to the signing form. Typing a name works without this.
import './sign-paper.js';
import SignaturePad from './signature-pad.js';

const INK = '#14213d';
const LARGEST_PICTURE = { width: 900, height: 450 };

function enhance(form) {
  const complaint = form.querySelector('[role=alert]');
  const complain = (fault) =>
    Object.assign(complaint, { textContent: complaint.dataset[fault] ?? '', hidden: !fault });

  const pad = openPad(form);
  const upload = openUpload(form, complain);
  const { type, name, picture } = form.elements;

  function showPanel() {
    for (const panel of form.querySelectorAll('[data-panel]'))
      panel.hidden = panel.dataset.panel !== type.value;
    pad.fit();
    complain();
  }

  const methods = form.querySelector('.segments');
  methods.hidden = false;
  methods.addEventListener('change', showPanel);
  window.addEventListener('pageshow', showPanel);
  form.querySelector('canvas').addEventListener('pointerup', () => complain());

  name.addEventListener('input', () => {
    complain();
    for (const sample of form.querySelectorAll('[data-sample]'))
      sample.textContent = name.value || sample.dataset.sample;
  });

  form.addEventListener('submit', (event) => {
    const isTyped = type.value === 'typed';
    picture.value = isTyped ? '' : { drawn: pad, image: upload }[type.value].picture();
    if (isTyped ? name.value.trim() : picture.value) return;

    event.preventDefault();
    complain(isTyped ? 'needsName' : 'needsSignature');
  });

  if (form.dataset.viewed) reportFirstSignOfLife(form.dataset.viewed);
}

function openPad(form) {
  const canvas = form.querySelector('canvas');
  const pad = new SignaturePad(canvas, { penColor: INK, minWidth: 0.9, maxWidth: 2.8 });

  // Resizing a canvas wipes it, and a phone resizes whenever it is turned or its address bar moves.
  function fit() {
    const ratio = Math.max(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((length) =>
      Math.round(length * ratio),
    );
    if (width === 0 || width === canvas.width) return;

    Object.assign(canvas, { width, height });
    canvas.getContext('2d').scale(ratio, ratio);
    pad.fromData(pad.toData());
  }

  window.addEventListener('resize', fit);
  form.querySelector('[data-clear]').addEventListener('click', () => pad.clear());
  return { fit, picture: () => (pad.isEmpty() ? '' : inkOf(canvas)) };
}

/** Cuts the empty margins away, so that a small signature on a wide pad still fills its field. */
function inkOf(canvas) {
  const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  let [left, top, right, bottom] = [width, height, -1, -1];

  for (let pixel = 0; pixel < width * height; pixel += 1) {
    if (data[pixel * 4 + 3] === 0) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ];
  }
  return right < 0 ? '' : pictureOf(canvas, [left, top, right - left + 1, bottom - top + 1]);
}

/** Redrawing a photo turns it upright, makes it small, and leaves its place and time of taking behind. */
function openUpload(form, complain) {
  const preview = form.querySelector('img');

  form.querySelector('[type=file]').addEventListener('change', async ({ target }) => {
    preview.hidden = true;
    if (!target.files[0]) return;

    try {
      const photo = await createImageBitmap(target.files[0]);
      Object.assign(preview, { src: pictureOf(photo, [0, 0, photo.width, photo.height]), hidden: false });
      complain();
    } catch {
      complain('badPicture');
    }
  });
  return { picture: () => (preview.hidden ? '' : preview.src) };
}

function pictureOf(source, [left, top, width, height]) {
  const scale = Math.min(1, LARGEST_PICTURE.width / width, LARGEST_PICTURE.height / height);
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });

  canvas.getContext('2d').drawImage(source, left, top, width, height, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}

/** Mail scanners run scripts too, but they press and scroll nothing. */
function reportFirstSignOfLife(path) {
  const reported = new AbortController();

  function report() {
    reported.abort();
    // Nothing depends on it, so a failure is not worth a word to the signer.
    fetch(path, { method: 'POST', redirect: 'manual' }).catch(() => undefined);
  }
  for (const sign of ['pointerdown', 'keydown', 'wheel'])
    document.addEventListener(sign, report, { signal: reported.signal, passive: true });
}

const form = document.querySelector('form.signing');
if (form) enhance(form);
