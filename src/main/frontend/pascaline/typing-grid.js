// @ts-check
/**
 * The element behind TypingGrid. A reading is tied to its cell when Enter is pressed, and waits
 * there until the server asks for that very cell, so typing ahead loses and misplaces nothing.
 */

/**
 * @typedef {object} Grid
 * @property {string} number
 * @property {string} title
 * @property {string} caption
 * @property {string} rowHeading
 * @property {string[]} rows
 * @property {string[]} columns
 * @property {string[]} order the keys of the cells, as they will be asked for
 * @property {Record<string, {text: string, history: string}>} entries by key
 *
 * @typedef {object} State
 * @property {boolean} editable
 * @property {Grid[]} grids
 * @property {{number: string, text: string, cell: string | null}} [question]
 *
 * @typedef {object} Cell
 * @property {string} grid
 * @property {number} row
 * @property {number} column
 * @property {string} name
 * @property {number} turn
 * @property {HTMLInputElement} input
 * @property {string} [stored] what the server has
 * @property {string} [waiting] what was entered, and the server has not shown yet
 * @property {boolean} [confirmed]
 * @property {boolean} [sent] whether that is on its way, and can no longer be changed
 *
 * @typedef {{refusal?: string, doubt?: boolean}} Outcome
 */

const NUMBER = /^[+\-−]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?$/;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** @param {string} text */
const valueOf = (text) => Number(text.replace(',', '.').replace('−', '-'));

/** @param {string} text */
const decimalsOf = (text) => /\.(\d+)$/.exec(text)?.[1].length ?? 0;

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Partial<HTMLElementTagNameMap[T]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[T]}
 */
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

class TypingGrid extends HTMLElement {
  /** @type {any} Set by Vaadin. */
  $server;
  /** @type {State} */
  #state = { editable: false, grids: [] };
  /** @type {Map<string, Cell>} in the order of measurement */
  #cells = new Map();
  #built = '';
  /** The question whose answer is on its way. */
  #answered = '';
  /** @type {{keep: () => void, drop: () => void} | undefined} */
  #doubt;
  /** @type {Cell | undefined} */
  #correcting;

  #request = make('h2');
  #done = make('button', { type: 'button', onclick: () => this.#confirmRequest() }, 'Done (Enter)');
  #message = make('span');
  #choices = make(
    'span',
    { hidden: true },
    make('button', { type: 'button', onclick: () => this.#settle(true) }, 'Keep it (Y)'),
    make('button', { type: 'button', onclick: () => this.#settle(false) }, 'Type it again (N)'),
  );
  #reason = make('input', { hidden: true, maxLength: 200, ariaLabel: 'Reason for the correction' });
  #notice = make('div', { className: 'notice', role: 'alert' }, this.#message, this.#choices, this.#reason);
  #tables = make('div', { className: 'tables' });
  #history = make('ul');

  connectedCallback() {
    if (this.#tables.isConnected) return;
    this.tabIndex = -1;
    const keys = 'Enter takes a reading; a comma is a decimal mark. Arrows go back to correct one.';
    this.append(
      make('div', { className: 'request', ariaLive: 'polite' }, this.#request, this.#done),
      this.#notice,
      this.#tables,
      this.#history,
      make('p', { className: 'note' }, keys),
    );
    this.addEventListener('keydown', (event) => this.#key(event));
    // A state that came before this class was defined hides the setter.
    const early = Object.getOwnPropertyDescriptor(this, 'state');
    Reflect.deleteProperty(this, 'state');
    if (early) this.state = early.value;
    else this.#update();
  }

  /** @param {string} json */
  set state(json) {
    this.#state = JSON.parse(json);
    if (this.isConnected) this.#update();
  }

  #update() {
    const { grids, question, editable } = this.#state;
    const numbers = grids.map((grid) => grid.number).join();
    if (numbers !== this.#built) this.#build(numbers);
    this.hidden = grids.length === 0;
    this.#request.textContent = question?.text ?? 'Wait for the next point.';
    this.#done.hidden = !editable || !question || question.cell !== null;
    this.#history.replaceChildren();
    grids.forEach((grid) => this.#fill(grid));
    this.#mark();
    if (editable && document.activeElement === document.body) this.#advance();
    this.#send();
  }

  /** @param {string} numbers */
  #build(numbers) {
    const before = this.#cells;
    /** @type {[string, Cell][]} */
    const cells = [];
    const tables = this.#state.grids.map((grid) => {
      const headings = [grid.rowHeading, ...grid.columns].map((text) => make('th', { scope: 'col' }, text));
      const rows = grid.rows.map((label, row) => {
        const inputs = grid.columns.map((_, column) => {
          const key = `${grid.number}/${row}/${column}`;
          const cell = before.get(key) ?? this.#newCell(grid, row, column, grid.order.indexOf(key));
          cells.push([key, cell]);
          return make('td', {}, cell.input);
        });
        return make('tr', {}, make('th', { scope: 'row' }, label), ...inputs);
      });
      const head = make('thead', {}, make('tr', {}, ...headings));
      return make('table', {}, make('caption', {}, grid.caption), head, make('tbody', {}, ...rows));
    });
    this.#cells = new Map(cells.sort(([, a], [, b]) => a.turn - b.turn));
    this.#tables.replaceChildren(...tables);
    this.#built = numbers;
    this.#doubt = undefined;
    this.#correcting = undefined;
    this.#say('');
  }

  /**
   * @param {Grid} grid
   * @param {number} row
   * @param {number} column
   * @param {number} turn
   */
  #newCell(grid, row, column, turn) {
    const name = `${grid.title}, ${grid.columns[column]}, point ${row + 1}`;
    const input = make('input', { ariaLabel: name, inputMode: 'decimal', autocomplete: 'off', maxLength: 24 });
    /** @type {Cell} */
    const cell = { grid: grid.number, row, column, name, turn, input };
    input.onfocus = () => input.select();
    input.onblur = () => {
      // A change that was not entered must not look as if it had been.
      if (cell !== this.#correcting) input.value = cell.stored ?? cell.waiting ?? input.value;
    };
    return cell;
  }

  /** @param {Grid} grid */
  #fill(grid) {
    const entries = Object.entries(grid.entries);
    const decimals = Math.max(0, ...entries.map(([, entry]) => decimalsOf(entry.text)));
    for (const [key, { text, history }] of entries) {
      const cell = /** @type {Cell} */ (this.#cells.get(key));
      const shown = text.includes('E') ? text : Number(text).toFixed(decimals);
      const fresh = cell.stored === undefined;
      const own = cell.waiting ?? cell.input.value;
      const focused = document.activeElement === cell.input;
      const overtaken = fresh && cell.waiting === undefined && focused;
      if (fresh && own !== '' && valueOf(own) !== Number(text)) {
        this.#doubt = undefined;
        this.#say(`${cell.name}: someone else has entered ${text}, so ${own} was not taken.`);
      }
      const editing = !fresh && (cell === this.#correcting || (focused && cell.input.value !== cell.stored));
      if (!editing && cell.input.value !== shown) {
        cell.input.value = shown;
        if (focused) cell.input.select();
      }
      cell.stored = shown;
      cell.waiting = undefined;
      cell.input.classList.toggle('corrected', history !== '');
      if (history) this.#history.append(make('li', {}, `${cell.name}: ${shown}, ${history}`));
      if (overtaken) this.#advance();
    }
  }

  /** The first cell that nothing was entered in. */
  #next() {
    return [...this.#cells.values()].find((cell) => (cell.stored ?? cell.waiting) === undefined);
  }

  #mark() {
    const next = this.#next();
    for (const [key, cell] of this.#cells) {
      const empty = (cell.stored ?? cell.waiting) === undefined;
      cell.input.disabled = !this.#state.editable || (empty && cell !== next && cell.input.value === '');
      cell.input.classList.toggle('waiting', cell.waiting !== undefined);
      cell.input.classList.toggle('asked', key === this.#state.question?.cell);
    }
  }

  #advance() {
    this.#mark();
    (this.#next()?.input ?? this).focus();
  }

  /**
   * @param {string} text
   * @param {HTMLElement} [control] what is offered beside it
   */
  #say(text, control) {
    this.#message.textContent = text;
    this.#notice.classList.toggle('shown', text !== '');
    this.#choices.hidden = control !== this.#choices;
    this.#reason.hidden = control !== this.#reason;
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, target } = event;
    const cell = [...this.#cells.values()].find(({ input }) => input === target);
    if (target === this.#reason) {
      if (key === 'Enter') this.#giveReason();
      else if (key === 'Escape') this.#endCorrection();
      else return;
    } else if (this.#doubt && /^([yn]|Escape)$/i.test(key)) {
      // Never Enter, which someone who is typing ahead presses without looking.
      this.#settle(key.toLowerCase() === 'y');
    } else if (key === 'Enter' && cell) {
      if (!event.repeat) this.#enter(cell);
    } else if (key === 'Escape' && cell) {
      cell.input.value = cell.stored ?? cell.waiting ?? '';
      this.#advance();
    } else if (!(key in ARROWS && this.#move(cell, /** @type {keyof typeof ARROWS} */ (key)))) {
      return;
    }
    event.preventDefault();
  }

  /**
   * Left and right move the caret instead, while a number is being edited.
   * @param {Cell | undefined} from
   * @param {keyof typeof ARROWS} arrow
   */
  #move(from, arrow) {
    const cells = [...this.#cells.values()].filter((cell) => !cell.input.disabled);
    if (!from) {
      cells.at(-1)?.input.focus();
      return true;
    }
    const [down, right] = ARROWS[arrow];
    const { selectionStart, selectionEnd, value } = from.input;
    if (right !== 0 && (selectionStart !== 0 || selectionEnd !== value.length)) return false;
    const own = cells.filter((cell) => cell.grid === from.grid);
    const beside = own.find((cell) => cell.row === from.row + down && cell.column === from.column + right);
    // Where nothing lies that way, up and left lead to the reading before.
    (beside ?? (down + right < 0 ? cells[cells.indexOf(from) - 1] : undefined))?.input.focus();
    return true;
  }

  /** @param {Cell} cell */
  #enter(cell) {
    const text = cell.input.value.trim();
    const known = cell.stored ?? cell.waiting;
    if (text === '' && known === undefined) {
      this.#confirmRequest();
    } else if (!NUMBER.test(text) && known !== undefined) {
      cell.input.select();
      if (!this.#doubt) this.#say(`"${text}" is not a number.`);
    } else if (known !== undefined && valueOf(text) === valueOf(known)) {
      this.#advance();
    } else if (cell.stored !== undefined) {
      if (this.#doubt) return;
      if (this.#correcting !== cell) this.#endCorrection();
      this.#correcting = cell;
      cell.input.value = text;
      this.#say(`Why is ${cell.stored} corrected to ${text}?`, this.#reason);
      this.#reason.focus();
    } else if (!cell.sent) {
      // Even a slip takes its cell, or the readings typed after it would all move up by one.
      Object.assign(cell, { waiting: text, confirmed: false });
      // Typing over a doubted reading answers the doubt.
      if (!this.#correcting && this.#cells.get(this.#state.question?.cell ?? '') === cell) this.#doubt = undefined;
      if (!this.#doubt && !this.#correcting) this.#say('');
      this.#advance();
      this.#send();
    }
  }

  async #confirmRequest() {
    const question = this.#state.question;
    if (!question || question.cell !== null || this.#answered === question.number) return;
    this.#answered = question.number;
    this.#advance();
    /** @type {Outcome} */
    const { refusal } = JSON.parse(await this.$server.done(question.number));
    if (refusal) {
      this.#answered = '';
      this.#say(refusal);
    }
  }

  async #send() {
    const question = this.#state.question;
    const cell = this.#cells.get(question?.cell ?? '');
    if (!question || cell?.waiting === undefined) return;
    if (this.#answered === question.number || this.#doubt || this.#correcting) return;
    this.#answered = question.number;
    cell.sent = true;
    /** @type {Outcome} */
    const outcome = JSON.parse(await this.$server.enter(question.number, cell.waiting, !!cell.confirmed));
    if (!outcome.refusal || cell.stored !== undefined) return;
    this.#answered = '';
    cell.sent = false;
    const drop = () => {
      cell.waiting = undefined;
      cell.input.value = '';
      this.#advance();
    };
    const keep = () => {
      cell.confirmed = true;
      if (!this.contains(document.activeElement) || this.#choices.contains(document.activeElement)) this.#advance();
      this.#send();
    };
    // The focus stays where it is: the next reading may be half typed.
    this.#ask(`${cell.name}: ${outcome.refusal}`, outcome.doubt ? keep : drop, drop, !!outcome.doubt);
  }

  /**
   * @param {string} text
   * @param {() => void} keep
   * @param {() => void} drop
   * @param {boolean} mayKeep
   */
  #ask(text, keep, drop, mayKeep) {
    this.#doubt = { keep, drop };
    /** @type {HTMLElement} */ (this.#choices.firstElementChild).hidden = !mayKeep;
    const typingReason = document.activeElement === this.#reason;
    this.#say(text, this.#choices);
    if (typingReason) this.focus();
  }

  /** @param {boolean} keep */
  #settle(keep) {
    const doubt = this.#doubt;
    this.#doubt = undefined;
    if (keep) doubt?.keep();
    else doubt?.drop();
    this.#say('');
  }

  #giveReason() {
    const cell = this.#correcting;
    const reason = this.#reason.value.trim();
    if (!cell || reason === '') return;
    // The keyboard goes back at once, so that the next reading does not end up in the reason.
    this.#say('');
    this.#advance();
    this.#correct(cell, cell.input.value, reason, false);
  }

  /**
   * @param {Cell} cell
   * @param {string} text
   * @param {string} reason
   * @param {boolean} confirmed
   */
  async #correct(cell, text, reason, confirmed) {
    /** @type {Outcome} */
    const { refusal, doubt } = JSON.parse(
      await this.$server.correct(cell.grid, cell.row, cell.column, text, reason, confirmed),
    );
    const end = () => cell === this.#correcting && this.#endCorrection();
    const keep = () => this.#correct(cell, text, reason, true);
    if (refusal) this.#ask(`${cell.name}: ${refusal}`, doubt ? keep : end, end, !!doubt);
    else end();
  }

  #endCorrection() {
    const cell = this.#correcting;
    if (!cell) return;
    const typingReason = document.activeElement === this.#reason;
    this.#correcting = undefined;
    this.#reason.value = '';
    cell.input.value = cell.stored ?? '';
    if (!this.#doubt) this.#say('');
    if (typingReason) this.#advance();
    this.#update();
  }
}

customElements.define('pascaline-typing-grid', TypingGrid);
