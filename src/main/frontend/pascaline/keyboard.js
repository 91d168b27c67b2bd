// @ts-check
/** What someone without a mouse expects of every page. */

/** @type {Element | null} */
let shown = null;

/** A new page takes the focus at its title, so that Tab does not start in the menu again. */
function focusNewPage() {
  const page = document.querySelector('.page');
  const title = page?.querySelector('h1');
  if (!page || !title || page === shown) return;
  shown = page;
  if (!page.contains(document.activeElement) && !document.querySelector('vaadin-dialog-overlay')) {
    title.tabIndex = -1;
    title.focus({ preventScroll: true });
  }
}

/**
 * Enter in a one-line field of a dialog presses its main button.
 * @param {KeyboardEvent} event
 */
function confirmOnEnter(event) {
  const input = event.target;
  if (event.key !== 'Enter' || event.repeat || event.isComposing || !(input instanceof HTMLInputElement)) return;
  if (!input.parentElement?.matches('vaadin-text-field, vaadin-password-field')) return;
  const main = input.closest('vaadin-dialog-overlay')?.querySelector('[slot=footer] vaadin-button[theme~=primary]');
  if (main instanceof HTMLElement) {
    event.preventDefault();
    // Leaving the field sends its text first.
    main.focus();
    main.click();
    input.focus();
  }
}

new MutationObserver(focusNewPage).observe(document.documentElement, { childList: true, subtree: true });
document.addEventListener('keydown', confirmOnEnter);
