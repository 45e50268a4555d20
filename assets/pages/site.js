// Comforts that every page has. Each page also works without them.

export function spellLocally(instant) {
  return new Date(instant).toLocaleString(
    document.documentElement.lang === 'en' ? undefined : document.documentElement.lang,
    {
      day: 'numeric',
      month: 'short',
      year: 'numeric',
      hour: '2-digit',
      minute: '2-digit',
      timeZoneName: 'short',
    },
  );
}

export function spellTimes(root) {
  for (const time of root.querySelectorAll('time[datetime]')) time.textContent = spellLocally(time.dateTime);
}

spellTimes(document);

document.addEventListener('click', async ({ target }) => {
  const button = target.closest('[data-copy]');
  if (!button) return;

  // Browsers offer the clipboard on HTTPS and localhost only. Elsewhere the text is at least selected.
  button.parentElement.querySelector('input')?.select();
  if (!navigator.clipboard) return;

  await navigator.clipboard.writeText(button.dataset.copy);
  button.textContent = 'Copied';
});
