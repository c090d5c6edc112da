// What keeps work from being lost: deleting from the keyboard, typing with no connection, and leaving in mid-edit.
(() => {
  'use strict';
  const Removable = '.field, .item, tr, [data-removable]';

  document.addEventListener('keydown', event => {
    if (!event.altKey || event.key !== 'Delete') return;
    for (let part = event.target.closest(Removable); part; part = part.parentElement.closest(Removable)) {
      const button = [...part.querySelectorAll('button.remove')].find(each => each.closest(Removable) === part);
      if (!button) continue;
      event.preventDefault();
      button.click();
      return;
    }
  });

  // With no connection nothing that is typed is kept, so nothing can be typed. What is there can still be copied.
  const isLost = () => [...document.querySelectorAll('.lost')].some(bar => bar.checkVisibility());
  document.addEventListener('beforeinput', event => isLost() && event.preventDefault());

  // The text view hands its text over only when it is left.
  let isDrafting = false;
  document.addEventListener('input', event => { isDrafting = event.target.matches('.source'); });
  document.addEventListener('focusout', () => { isDrafting &&= isLost(); });
  window.addEventListener('beforeunload', event => isDrafting && event.preventDefault());

  window.otsenka.fetch = href => Object.assign(document.createElement('a'), { href, download: '' }).click();
})();
