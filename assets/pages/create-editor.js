import { ask } from './create-requests.js';

const ALIGNMENTS = ['left', 'center', 'right', 'justify'];

/** `attempt` runs a step that may fail. Returns a function that gives the text as HTML. */
export function openEditor(form, attempt) {
  const editor = form.querySelector('.editor');
  document.execCommand('defaultParagraphSeparator', false, 'p');

  for (const button of form.querySelectorAll('[data-command]')) {
    const [command, value] = button.dataset.command.split(' ');
    // A press would move the focus, and the selection with it.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener('click', () => {
      editor.focus();
      document.execCommand(command, false, value);
    });
  }

  // Word and Google Docs format with inline styles, which the page's policy forbids, and may point at
  // other sites. So the server reads what is pasted, and the editor gets only what would be sealed.
  editor.addEventListener('paste', (event) => {
    const content = event.clipboardData.getData('text/html');
    if (!content) return;

    event.preventDefault();
    attempt(async () => {
      const { piece } = await ask('/create/preview', { source: 'editor', content });
      editor.focus();
      insert(editor, piece.querySelector('.document'));
    });
  });

  return () => htmlOf(editor);
}

function insert(editor, pasted) {
  // A few words join the sentence that they are pasted into.
  const isPhrase = pasted.children.length === 1 && pasted.firstElementChild.matches('p');
  if (isPhrase) return void document.execCommand('insertHTML', false, pasted.firstElementChild.innerHTML);

  // Placed by hand, since `insertHTML` merges the first block into the line at the caret and restyles it.
  const blocks = [...pasted.children];
  let line = getSelection().anchorNode;
  while (line && line.parentNode !== editor) line = line.parentNode;

  getSelection().deleteFromDocument();
  if (line?.parentNode !== editor) editor.append(...blocks);
  else if (line.textContent.trim() === '' && !line.querySelector?.('img')) line.replaceWith(...blocks);
  else line.after(...blocks);

  getSelection().selectAllChildren(blocks.at(-1));
  getSelection().collapseToEnd();
}

/** The editor holds a document as pages show it, with headings one level down and alignment as classes. */
function htmlOf(editor) {
  const copy = editor.cloneNode(true);

  for (const side of ALIGNMENTS) {
    for (const block of copy.querySelectorAll(`.doc-${side}`)) block.setAttribute('align', side);
  }
  return copy.innerHTML.replace(/<(\/?)h([2-6])\b/g, (_tag, slash, level) => `<${slash}h${level - 1}`);
}
