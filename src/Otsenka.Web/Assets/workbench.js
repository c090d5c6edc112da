// What a page cannot do from the server: focus, the clipboard, keys in a grid, and clicks on a chart.
(() => {
  'use strict';
  let editor = null;
  const tell = (method, ...values) => document.querySelector('.case') && editor?.invokeMethodAsync(method, ...values);

  // Spreadsheets put tab-separated text on the clipboard, and quote a cell that holds a line break.
  // A text that is too long to send gives null, and the server says so.
  function cellsOf(text) {
    if (text.length > 1e6) return null;
    const rows = [[]];
    for (const [, quoted, plain, end] of text.replace(/\r\n?/g, '\n').replace(/\n+$/, '').matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
      rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
      if (end === '') break;
      if (end === '\n') rows.push([]);
    }
    return rows;
  }

  document.addEventListener('paste', event => {
    const cell = event.target.closest?.('[data-grid] td[data-column]');
    const text = event.clipboardData.getData('text/plain');
    if (!cell || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    tell('Paste', { grid: cell.closest('table').dataset.grid, row: +cell.parentElement.dataset.row, column: cell.dataset.column, cells: cellsOf(text) });
  });

  // Tab goes from field to field, and only the arrows reach a row's buttons.
  function neighbour(cell, control, event) {
    const inRow = row => row?.cells[cell.cellIndex]?.querySelector('input, select');
    const [above, below] = [inRow(cell.parentElement.previousElementSibling), inRow(cell.parentElement.nextElementSibling)];
    if (event.key === 'Enter') return event.shiftKey ? above : below;
    if (event.shiftKey) return null;
    const across = [...cell.parentElement.querySelectorAll('input, select, button')];
    const isText = control.tagName === 'INPUT';
    return {
      ArrowDown: isText && below,
      ArrowUp: isText && above,
      ArrowLeft: (!isText || control.selectionStart === 0) && across[across.indexOf(control) - 1],
      ArrowRight: (!isText || control.selectionEnd === control.value.length) && across[across.indexOf(control) + 1],
    }[event.key];
  }

  document.addEventListener('keydown', event => {
    // Keys are told by their place, so that undo works in a Russian layout too.
    const undoes = (event.ctrlKey || event.metaKey) && ['KeyZ', 'KeyY'].includes(event.code);
    if (undoes && document.querySelector('.case') && !event.target.closest('.source, dialog form, .name-choice')) {
      event.preventDefault();
      tell('Undo', event.code === 'KeyZ' && !event.shiftKey);
      return;
    }
    const cell = event.target.closest?.('[data-grid] td');
    const next = cell && neighbour(cell, event.target, event);
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.select?.();
  });

  document.addEventListener('click', event => {
    const point = event.target.closest('[data-chart] circle[data-line]');
    if (!point) return;
    const { file, line, key } = point.dataset;
    tell('Pick', point.closest('[data-chart]').dataset.chart, { file, line: +line, key: key || null });
  });

  // A file dropped beside its target must not replace the page.
  for (const name of ['dragover', 'drop'])
    document.addEventListener(name, event => event.dataTransfer.types.includes('Files') && event.target.type !== 'file' && event.preventDefault());

  window.otsenka = {
    cellsOf,
    attach: page => { editor = page; },
    showDialog: dialog => dialog?.showModal(),
    async download(name, file) {
      const href = URL.createObjectURL(new Blob([await file.arrayBuffer()]));
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    },
    goTo(path) {
      const [nearest] = [...document.querySelectorAll('[data-path]')]
        .filter(element => `${path}.`.startsWith(`${element.dataset.path}.`))
        .sort((first, second) => second.dataset.path.length - first.dataset.path.length);
      for (let fold = nearest?.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
      if (!nearest) {
        // A part as a whole starts at its top.
        document.querySelector('main').scrollTop = 0;
        document.querySelector('main :is(input:not([type=file]), select, textarea)')?.focus({ preventScroll: true });
      }
      nearest?.scrollIntoView({ block: 'center' });
      (nearest?.querySelector('input, select, textarea') ?? nearest?.querySelector('button') ?? nearest)?.focus();
    },
  };
})();
