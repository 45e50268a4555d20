/** The list of signers. `onChange` is called whenever a row comes, goes, moves or is renamed. */
export function openSigners(form, onChange) {
  const list = form.querySelector('.signers');
  const inputOf = (row, key) => row.querySelector(`[data-signer=${key}]`);

  function addRow() {
    list.append(form.querySelector('#signer-row').content.cloneNode(true));
    onChange();
    return list.lastElementChild;
  }

  const addButton = form.querySelector('[data-add-signer]');
  addButton.addEventListener('click', () => inputOf(addRow(), 'name').focus());
  list.addEventListener('input', onChange);
  list.addEventListener('click', ({ target }) => {
    const row = target.closest('li');

    if (target.matches('[data-move-up]')) {
      row.after(row.previousElementSibling);
      inputOf(row, 'name').focus();
    } else if (target.matches('[data-remove]')) {
      row.remove();
      addButton.focus();
    } else return;
    onChange();
  });

  return {
    all: () =>
      [...list.children].map((row, index) => {
        const [name, email, role] = ['name', 'email', 'role'].map((key) => inputOf(row, key).value);
        return { row, name, email, role, label: name.trim() || `Signer ${index + 1}` };
      }),

    /** Gives each of a template's parties a row. */
    cast(roles) {
      while (list.children.length < roles.length) addRow();
      for (const [index, row] of [...list.children].entries())
        inputOf(row, 'role').value = roles[index] ?? '';
    },
  };
}
