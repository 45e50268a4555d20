// Signature fields on the preview of an uploaded PDF. Lengths are percentages of the page.
import { placeBox } from './sign-paper.js';

const SIZE = { width: 28, height: 7 };
const SMALLEST = 3;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export function openFields(form, listSigners) {
  const preview = form.querySelector('#preview');
  const chooser = form.elements.placeFor;
  let fields = [];

  function add(sheet, centre) {
    const signer = listSigners()[chooser.selectedIndex];
    const page = [...sheet.parentElement.children].indexOf(sheet) + 1;
    const box = { page, x: centre.x - SIZE.width / 2, y: centre.y - SIZE.height / 2, ...SIZE };

    const element = sheet.appendChild(movableField(box));
    fields.push({ row: signer.row, box, element });
    refresh();
    element.focus();
  }

  /** Follows the list of signers. */
  function refresh() {
    const signers = listSigners();
    const chosen = Math.min(Math.max(chooser.selectedIndex, 0), signers.length - 1);
    chooser.replaceChildren(...signers.map(({ label }) => new Option(label)));
    chooser.selectedIndex = chosen;

    for (const { row, element } of fields) {
      const signer = signers.find((each) => each.row === row);
      if (signer) element.firstElementChild.textContent = signer.label;
      else element.remove();
    }
    fields = fields.filter(({ element }) => element.isConnected);
  }

  preview.addEventListener('click', (event) => {
    if (event.target.matches('.pdf-page, canvas')) {
      const sheet = event.target.closest('.pdf-page');
      add(sheet, pointOn(sheet, event));
    }
  });

  form.querySelector('[data-place]').addEventListener('click', () => {
    const { left, top, width, height } = preview.getBoundingClientRect();
    const middle = { clientX: left + width / 2, clientY: top + height / 2 };
    const sheets = [...preview.querySelectorAll('.pdf-page')];
    const sheet =
      sheets.find((each) => each.getBoundingClientRect().bottom > middle.clientY) ?? sheets.at(-1);
    add(sheet, pointOn(sheet, middle));
  });

  refresh();
  return {
    refresh,
    of: (row) =>
      fields.filter((field) => field.row === row && field.element.isConnected).map(({ box }) => box),
  };
}

function movableField(box) {
  const element = Object.assign(document.createElement('span'), { className: 'pdf-field own', tabIndex: 0 });
  const remover = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: '×',
    ariaLabel: 'Remove this field',
  });
  remover.addEventListener('click', () => element.remove());
  element.append(document.createElement('bdi'), remover);

  function change(changes) {
    Object.assign(box, changes);
    [box.width, box.height] = [within(SMALLEST, box.width, 100), within(SMALLEST, box.height, 100)];
    [box.x, box.y] = [within(0, box.x, 100 - box.width), within(0, box.y, 100 - box.height)];
    placeBox(element, box);
  }

  let grip;
  element.addEventListener('pointerdown', (event) => {
    if (event.target === remover) return;
    const { x, y } = pointOn(element.parentElement, event);
    grip = { x: x - box.x, y: y - box.y };
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    if (!element.hasPointerCapture(event.pointerId) || !grip) return;
    const { x, y } = pointOn(element.parentElement, event);
    change({ x: x - grip.x, y: y - grip.y });
  });
  element.addEventListener('keydown', (event) => {
    if (event.key === 'Delete' || event.key === 'Backspace') element.remove();
    if (!ARROWS[event.key]) return;

    event.preventDefault();
    const [right, down] = ARROWS[event.key];
    change(
      event.shiftKey
        ? { width: box.width + right, height: box.height + down }
        : { x: box.x + right, y: box.y + down },
    );
  });

  change({});
  return element;
}

function pointOn(sheet, { clientX, clientY }) {
  const { left, top, width, height } = sheet.getBoundingClientRect();
  return { x: ((clientX - left) / width) * 100, y: ((clientY - top) / height) * 100 };
}

function within(least, value, most) {
  return Math.min(Math.max(value, least), most);
}
