// @ts-check
/** What someone without a mouse expects of every page. */

/** @type {Element | null} */
let shown = null;
let hadDialog = false;

/**
 * A new page takes the focus at its title, so that Tab does not start in the menu again.
 * So does a page whose dialog has closed, if the button that opened it is gone.
 */
function focusTitle() {
  const page = document.querySelector('.page');
  const title = page?.querySelector('h1');
  const hasDialog = document.querySelector('vaadin-dialog-overlay') !== null;
  const lost = hadDialog && document.activeElement === document.body;
  hadDialog = hasDialog;
  if (!page || !title || (page === shown && !lost)) return;
  shown = page;
  if (!page.contains(document.activeElement) && !hasDialog) {
    title.tabIndex = -1;
    title.focus({ preventScroll: true });
  }
}

/** A dialog that begins with a text field is ready for typing. */
function focusFirstField() {
  const dialog = document.activeElement;
  if (!dialog?.matches('vaadin-dialog-overlay')) return;
  const first = dialog.querySelector('input, textarea, vaadin-select');
  if (first instanceof HTMLElement && first.closest('vaadin-text-field, vaadin-text-area, vaadin-password-field')) {
    first.focus({ preventScroll: true });
  }
}

/**
 * Enter in a one-line field of a dialog, or of the set-up, presses its main button.
 * @param {KeyboardEvent} event
 */
function confirmOnEnter(event) {
  const input = event.target;
  if (event.key !== 'Enter' || event.repeat || event.isComposing || !(input instanceof HTMLInputElement)) return;
  if (!input.parentElement?.matches('vaadin-text-field, vaadin-password-field')) return;
  const main =
    input.closest('vaadin-dialog-overlay')?.querySelector('[slot=footer] vaadin-button[theme~=primary]') ??
    input.closest('.entrance .card.wide')?.querySelector('vaadin-button[theme~=primary]');
  pressFrom(input, main, event);
}

/**
 * Ctrl-Enter in any field of a long form presses the button that says so.
 * @param {KeyboardEvent} event
 */
function saveOnControlEnter(event) {
  const field = event.target;
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.repeat || !(field instanceof HTMLElement)) return;
  pressFrom(field, field.closest('.page')?.querySelector('[aria-keyshortcuts="Control+Enter"]'), event);
}

/**
 * @param {HTMLElement} field
 * @param {Element | null | undefined} button
 * @param {KeyboardEvent} event
 */
function pressFrom(field, button, event) {
  if (!(button instanceof HTMLElement)) return;
  event.preventDefault();
  event.stopPropagation();
  // Leaving the field sends its text first.
  button.focus();
  button.click();
  field.focus();
}

document.addEventListener('vaadin-overlay-open', focusFirstField);
new MutationObserver(focusTitle).observe(document.documentElement, { childList: true, subtree: true });
document.addEventListener('keydown', confirmOnEnter);
document.addEventListener('keydown', saveOnControlEnter, true);
