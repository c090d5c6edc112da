// The adjustment grid as a spreadsheet: the selection, the keys, the field that edits a cell, and the clipboard.
// The server draws the cells. A cell that can be typed in has data-typed, and column -1 holds the headings.
(() => {
  'use strict';
  const ownCells = 'application/x-otsenka-cells';
  let screen = null;
  let corner = null; // The far end of the selection; the near one has the focus.
  let editing = null;
  let lane = 0; // The column that moves up and down keep to, through cells that span several.
  let awaited = null; // The cell to go to once the server has drawn its column.

  const table = () => document.querySelector('.grid-screen table[role=grid]');
  const editor = () => document.querySelector('.cell-editor');
  const cellOf = element => element?.closest?.('.grid-screen table[role=grid] [data-column]');
  const lineOf = cell => cell.parentElement.dataset.line;
  const rowOf = cell => cell.parentElement.rowIndex;
  const columnOf = cell => +cell.dataset.column;
  const laneOf = cell => (lane >= columnOf(cell) && lane < columnOf(cell) + cell.colSpan ? lane : columnOf(cell));
  const isEditable = cell => 'typed' in cell.dataset;
  const textOf = cell => cell.dataset.typed ?? cell.textContent.trim();
  const spareColumn = () => columnOf(table().rows[0].lastElementChild);
  const at = (row, column) => [...table().rows[row]?.cells ?? []].find(cell => column >= columnOf(cell) && column < columnOf(cell) + cell.colSpan);

  // The selected cells, line by line.
  function range(cell) {
    const far = corner?.isConnected ? corner : cell;
    const [left, right] = [Math.min(columnOf(cell), columnOf(far)), Math.max(columnOf(cell), columnOf(far))];
    return [...table().rows]
      .slice(Math.min(rowOf(cell), rowOf(far)), Math.max(rowOf(cell), rowOf(far)) + 1)
      .map(row => [...row.cells].filter(each => columnOf(each) >= left && columnOf(each) <= right));
  }

  function paint(cell) {
    for (const old of table().querySelectorAll('[aria-selected]')) old.removeAttribute('aria-selected');
    for (const each of range(cell).flat()) each.setAttribute('aria-selected', 'true');
    showContents(cell);
  }

  // What a cell does not show in full, such as its formula, stands under the grid.
  function showContents(cell) {
    const isHidden = isEditable(cell) && (/^(=|http)/.test(textOf(cell)) || cell.scrollWidth > cell.clientWidth);
    document.querySelector('.cell-contents').textContent = isHidden ? textOf(cell) : '';
  }

  function select(cell) {
    if (!cell) return;
    corner = awaited = null;
    cell.focus({ preventScroll: true });
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    paint(cell);
  }

  function write(cells, textFor) {
    const edits = cells.filter(isEditable).map(cell => ({ line: lineOf(cell), column: columnOf(cell), text: textFor(cell) }));
    if (edits.length > 0) screen.invokeMethodAsync('Write', edits);
  }

  // As in Excel, the arrows leave a cell that was opened by typing over it, and move the caret in one opened by F2.
  function edit(cell, isTypedOver) {
    const [field, frame] = [editor(), editor().parentElement];
    const [box, outer] = [cell.getBoundingClientRect(), frame.getBoundingClientRect()];
    editing = { cell, isTypedOver };
    field.value = isTypedOver ? '' : textOf(cell);
    field.hidden = false;
    Object.assign(field.style, {
      left: `${box.left - outer.left - frame.clientLeft + frame.scrollLeft}px`,
      top: `${box.top - outer.top - frame.clientTop + frame.scrollTop}px`,
      minWidth: `${box.width}px`,
      maxWidth: `${Math.max(box.width, outer.left + frame.clientWidth - box.left)}px`,
      height: `${box.height}px`,
    });
    field.focus({ preventScroll: true });
  }

  function finish(keeps) {
    const { cell } = editing;
    const field = editor();
    editing = null;
    if (keeps && field.value !== textOf(cell)) write([cell], () => field.value);
    if (document.activeElement === field) cell.focus({ preventScroll: true });
    field.hidden = true;
  }

  function beside(cell, key) {
    const [row, column] = [rowOf(cell), laneOf(cell)];
    return {
      ArrowUp: () => at(row - 1, column),
      ArrowDown: () => at(row + 1, column),
      ArrowLeft: () => cell.previousElementSibling,
      ArrowRight: () => cell.nextElementSibling,
      Home: () => cell.parentElement.cells[1],
      End: () => cell.parentElement.lastElementChild,
      PageUp: () => at(Math.max(0, row - 10), column),
      PageDown: () => at(Math.min(table().rows.length - 1, row + 10), column),
    }[key]?.();
  }

  // Tab goes along the line and Enter down the column, both over the cells that can be typed in.
  function next(cell, { key, shiftKey }) {
    const cells = key === 'Tab' ? [...table().querySelectorAll('[data-column]')] : [...table().rows].map(row => at(row.rowIndex, laneOf(cell)));
    if (shiftKey) cells.reverse();
    return cells.slice(cells.indexOf(cell) + 1).find(each => each && isEditable(each));
  }

  function leave(backwards) {
    const before = [...document.querySelectorAll('.grid-head button')].at(-1);
    (backwards ? before : document.querySelector('.grid-kinds button')).focus();
  }

  // With one cell selected, it fills the rest of its line, short of the spare column.
  function fillRight(cell) {
    const rest = [...cell.parentElement.cells].filter(each => columnOf(each) >= columnOf(cell) && columnOf(each) < spareColumn());
    const lines = (range(cell).flat().length > 1 ? range(cell) : [rest]).map(line => line.filter(each => isEditable(each) && each.colSpan === 1));
    const sources = new Map(lines.flatMap(([first, ...others]) => (first && isRate(first) ? [] : others.map(each => [each, textOf(first)]))));
    write([...sources.keys()], each => sources.get(each));
  }

  // An adjustment's rate already holds for the whole line.
  const isRate = cell => columnOf(cell) === 0 && cell.parentElement.classList.contains('adjustment');

  function open(cell) {
    if (isEditable(cell)) edit(cell, false);
    else if (cell.querySelector('button')) cell.querySelector('button').click();
    else screen.invokeMethodAsync('Explain', lineOf(cell), columnOf(cell));
  }

  // Each of these two returns whether it has dealt with the key.
  function keyInEditor(event) {
    const { cell, isTypedOver } = editing;
    const leavesByArrow = isTypedOver && event.key.startsWith('Arrow') && !editor().value.startsWith('=');
    if (!leavesByArrow && !['Enter', 'Tab', 'Escape'].includes(event.key)) return false;
    const goesRight = event.key === 'ArrowRight' || (event.key === 'Tab' && !event.shiftKey);
    if (goesRight && columnOf(cell) === spareColumn() && cell.colSpan === 1 && editor().value.trim() !== '' && !cell.parentElement.matches('.notes'))
      awaited = { row: cell.parentElement, column: columnOf(cell) + 1 };
    finish(event.key !== 'Escape');
    if (event.key !== 'Escape' && !awaited) select(leavesByArrow ? beside(cell, event.key) : next(cell, event));
    return true;
  }

  function keyInCell(cell, event) {
    const hasCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (/^(Arrow|Home$|End$|Page)/.test(event.key) && !event.altKey) {
      if (event.shiftKey) {
        const far = corner?.isConnected ? corner : cell;
        corner = beside(far, event.key) ?? far;
        corner.scrollIntoView({ block: 'nearest', inline: 'nearest' });
        paint(cell);
      } else select(beside(cell, event.key));
    } else if (event.key === 'F2' || (event.key === 'Enter' && !isEditable(cell))) open(cell);
    else if (event.key === 'Enter') select(next(cell, event));
    else if (event.key === 'Tab') next(cell, event) ? select(next(cell, event)) : leave(event.shiftKey);
    else if (event.key === 'Escape') range(cell).flat().length > 1 ? select(cell) : leave(false);
    else if (event.key === 'Delete' || event.key === 'Backspace') write(range(cell).flat(), () => '');
    else if (hasCommand && event.code === 'KeyR') fillRight(cell);
    else {
      // The key itself then lands in the field.
      if (event.key.length === 1 && !hasCommand && isEditable(cell)) edit(cell, true);
      return false;
    }
    return true;
  }

  document.addEventListener('keydown', event => {
    const cell = cellOf(event.target);
    const isInEditor = editing && event.target === editor();
    if (isInEditor) event.stopPropagation();
    if (isInEditor ? keyInEditor(event) : cell && keyInCell(cell, event)) event.preventDefault();
  }, true);

  document.addEventListener('focusout', event => {
    if (editing && event.target === editor() && document.hasFocus()) finish(true);
  });

  document.addEventListener('focusin', event => {
    if (event.target !== cellOf(event.target)) return;
    corner = null;
    lane = laneOf(event.target);
    paint(event.target);
  });

  document.addEventListener('mousedown', event => {
    const cell = cellOf(event.target);
    if (!cell || event.button !== 0 || event.target.closest('button')) return;
    event.preventDefault();
    const field = editor();
    if (editing && cell.dataset.name && /^=(.*[-+*/^(;<>=])?\s*$/.test(field.value.slice(0, field.selectionStart))) {
      // Where a formula awaits a name, a click on a cell writes it.
      field.setRangeText(cell.dataset.name, field.selectionStart, field.selectionEnd, 'end');
    } else if (event.shiftKey && cellOf(document.activeElement)) {
      corner = cell;
      paint(cellOf(document.activeElement));
    } else {
      if (editing) finish(true);
      select(cell);
    }
  });

  document.addEventListener('mouseover', event => {
    const [cell, first] = [cellOf(event.target), cellOf(document.activeElement)];
    if (event.buttons !== 1 || !cell || !first) return;
    corner = cell;
    paint(first);
  });

  document.addEventListener('dblclick', event => {
    const cell = cellOf(event.target);
    if (cell?.tagName === 'TD' && !editing) open(cell);
  });

  // Other programs get the figures as they are shown, and the grid itself gets what was typed, formulas and all.
  function copy(event) {
    const cell = cellOf(document.activeElement);
    if (!cell) return;
    event.preventDefault();
    const lines = of => range(cell).map(line => line.flatMap(each => [of(each), ...Array(each.colSpan - 1).fill('')]));
    const shown = each => (/^http/.test(textOf(each)) ? textOf(each) : each.textContent.replace('⊘', '').trim().replaceAll('\u00A0', ' '));
    const quoted = text => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    event.clipboardData.setData('text/plain', lines(each => quoted(shown(each))).map(line => line.join('\t')).join('\r\n'));
    event.clipboardData.setData(ownCells, JSON.stringify(lines(textOf)));
    if (event.type === 'cut') write(range(cell).flat(), () => '');
  }
  document.addEventListener('copy', copy);
  document.addEventListener('cut', copy);

  document.addEventListener('paste', event => {
    const focused = document.activeElement;
    if (!table() || editing) return;
    const cell = cellOf(focused);
    const text = event.clipboardData.getData('text/plain');
    const [picture] = event.clipboardData.files;

    // Excel puts a picture of the cells beside their text.
    if (picture && text.trim() === '' && (cell || document.querySelector('dialog.offer'))) {
      event.preventDefault();
      screen.invokeMethodAsync('PastePicture', cell ? columnOf(cell) : 0, picture.type, DotNet.createJSStreamReference(picture));
      return;
    }
    if (text.trim() === '' || (!cell && (focused.matches('input[type=text], textarea') || document.querySelector('dialog[open]')))) return;
    event.preventDefault();
    const own = event.clipboardData.getData(ownCells);
    let cells = own ? JSON.parse(own) : otsenka.cellsOf(text);
    if (!cell) {
      screen.invokeMethodAsync('Paste', ':head', spareColumn(), cells, false);
      return;
    }
    const selected = range(cell);
    const first = selected.flat()[0];
    const fills = cells?.flat().length === 1 && selected.flat().length > 1;
    if (fills) cells = selected.map(line => line.map(() => cells[0][0]));
    screen.invokeMethodAsync('Paste', lineOf(first), columnOf(first), cells, fills || own !== '');
  });

  function redrawn() {
    if (awaited && !editing) select(at(awaited.row.rowIndex, awaited.column));
    if (cellOf(document.activeElement)) showContents(cellOf(document.activeElement));
  }

  window.otsenkaGrid = {
    attach(page) {
      screen = page;
      corner = editing = null;
      if (table()) new MutationObserver(redrawn).observe(table(), { subtree: true, attributeFilter: ['data-typed'] });
    },
    select(line, column) {
      const row = [...table()?.rows ?? []].find(each => each.dataset.line === line);
      if (!row || document.querySelector('dialog[open]')) return;
      row.nextElementSibling?.nextElementSibling?.scrollIntoView({ block: 'nearest' });
      select(at(row.rowIndex, column));
    },
  };
})();
