// The server sends the dialog open. Opening it again as a modal traps the focus and lets Escape close it.
import './sign-paper.js';

const dialog = document.querySelector('dialog');
dialog.removeAttribute('open');
dialog.showModal();
dialog.addEventListener('close', () => location.assign(dialog.querySelector('[data-close]').href));
