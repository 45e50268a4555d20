const drop = document.querySelector('.drop');
const complaint = document.querySelector('[role=alert]');

async function verify(file) {
  if (!file) return;

  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) {
    complaint.textContent =
      'This is a ZIP file. Check an evidence bundle with “pacta verify”, or unpack it and drop one of its PDFs here.';
    complaint.hidden = false;
    return;
  }

  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  location.assign(`/verify/${Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
}

// Browsers hash only on HTTPS and localhost. Elsewhere the form below is left.
drop.hidden = !crypto.subtle;
drop.querySelector('input').addEventListener('change', ({ target }) => verify(target.files[0]));

// On the whole page, since a file that misses the target would otherwise be opened in its place.
document.addEventListener('dragover', (event) => {
  event.preventDefault();
  drop.classList.add('over');
});
document.addEventListener('dragleave', () => drop.classList.remove('over'));
document.addEventListener('drop', (event) => {
  event.preventDefault();
  drop.classList.remove('over');
  if (crypto.subtle) verify(event.dataTransfer.files[0]);
});
