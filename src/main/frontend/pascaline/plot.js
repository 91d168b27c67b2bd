// @ts-check
/** The element behind PlotView: a uPlot chart with bands, markers, zoom and a cursor. */
import uPlot from '../webjars/uplot/1.6.30/dist/uPlot.esm.js';
import { align, nearest, print, tickLabels } from './plot-data.js';

/**
 * @typedef {import('./plot-data.js').Series} Series
 * @typedef {{label: string, heading: string, unit: string, logarithmic: boolean}} Axis
 * @typedef {object} Plot
 * @property {string} title
 * @property {Axis} x
 * @property {Axis} y
 * @property {Series[]} series
 * @property {number[]} colours the place of each series in the palette
 * @property {{x: number, label: string}[]} markers
 * @property {boolean} thinned whether the server has more points than it sent
 */

/** Told apart with any kind of colour vision (Okabe and Ito). */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333333'];
const FAMILY = '"Segoe UI", Roboto, "Noto Sans", "Liberation Sans", Arial, sans-serif';
const FONT = `12px ${FAMILY}`;

class PascalinePlot extends HTMLElement {
  /** @type {Plot | undefined} */
  #plot;
  /** @type {uPlot | undefined} */
  #chart;
  #canvas = document.createElement('div');
  #title = document.createElement('h2');
  #resizes = new ResizeObserver(() => this.#fit());
  /** Counts requests for detail, so that a late answer is dropped. */
  #request = 0;
  /** @type {[number, number]} */
  #whole = [0, 1];
  /** @type {{detail(from: number, to: number): Promise<string>} | undefined} */
  get #server() {
    return /** @type {any} */ (this).$server;
  }

  /** @param {string} json */
  set plot(json) {
    const before = this.#plot;
    const plot = (this.#plot = JSON.parse(json));
    if (this.#chart && before && frameOf(before) === frameOf(plot)) this.#replace(this.#chart, plot);
    else if (this.isConnected) this.#build();
  }

  connectedCallback() {
    // The server may have set the property before this class was defined.
    const early = Object.getOwnPropertyDescriptor(this, 'plot');
    if (early) {
      Reflect.deleteProperty(this, 'plot');
      this.#plot = JSON.parse(early.value);
    }
    this.#build();
    this.#resizes.observe(this.#canvas);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#chart?.destroy();
    this.#chart = undefined;
  }

  #build() {
    const plot = this.#plot;
    if (!plot) return;
    this.#request++;
    this.#chart?.destroy();
    this.replaceChildren(this.#header(), this.#canvas);
    this.setAttribute('role', 'figure');
    this.#chart = new uPlot(this.#options(plot), this.#take(plot), this.#canvas);
    this.#chart.over.addEventListener('dblclick', () => this.#show(...this.#whole));
  }

  /**
   * A live plot keeps its chart, its buttons and their focus.
   * @param {uPlot} chart
   * @param {Plot} plot
   */
  #replace(chart, plot) {
    this.#request++;
    delete this.dataset.range;
    chart.setData(this.#take(plot));
  }

  /**
   * @param {Plot} plot
   * @returns {uPlot.AlignedData}
   */
  #take(plot) {
    this.#title.textContent = plot.title;
    this.setAttribute('aria-label', plot.title);
    const data = align(plot.series);
    this.#whole = [data[0][0] ?? 0, data[0].at(-1) ?? 1];
    return data;
  }

  #header() {
    const header = document.createElement('header');
    header.appendChild(this.#title).title = 'Drag across the plot to zoom; double-click to see all.';
    /** @type {[string, string, () => void][]} */
    const tools = [
      ['‹', 'Move left', () => this.#move(1, -0.4)],
      ['›', 'Move right', () => this.#move(1, 0.4)],
      ['+', 'Zoom in', () => this.#move(0.5, 0)],
      ['−', 'Zoom out', () => this.#move(2, 0)],
      ['All', 'Show all', () => this.#show(...this.#whole)],
    ];
    for (const [text, label, action] of tools) {
      const button = header.appendChild(document.createElement('button'));
      button.textContent = text;
      button.title = label;
      button.ariaLabel = label;
      button.onclick = action;
    }
    return header;
  }

  #size() {
    const height = parseFloat(getComputedStyle(this).getPropertyValue('--plot-height')) || 260;
    return { width: this.#canvas.clientWidth || 400, height };
  }

  #fit() {
    if (this.#chart && this.#canvas.clientWidth > 0) this.#chart.setSize(this.#size());
  }

  /**
   * @param {number} scale the new width, in widths of the plot
   * @param {number} shift of its middle, in widths of the plot
   */
  #move(scale, shift) {
    const chart = this.#chart;
    if (!chart) return;
    const width = chart.over.clientWidth;
    const [first, last] = this.#whole.map((x) => chart.valToPos(x, 'x'));
    const span = Math.min(scale * width, last - first);
    const left = Math.max(first, Math.min(last - span, (0.5 + shift) * width - span / 2));
    this.#show(chart.posToVal(left, 'x'), chart.posToVal(left + span, 'x'));
  }

  /**
   * @param {number} min
   * @param {number} max
   */
  async #show(min, max) {
    const chart = this.#chart;
    if (!chart || !(max > min)) return;
    chart.setScale('x', { min, max });
    this.dataset.range = `${min} ${max}`;
    if (!this.#plot?.thinned || !this.#server) return;
    const request = ++this.#request;
    const detail = await this.#server.detail(min, max);
    if (request !== this.#request) return;
    chart.batch(() => {
      chart.setData(align(JSON.parse(detail)), false);
      chart.setScale('x', { min, max });
    });
    this.dispatchEvent(new Event('detail'));
  }

  /**
   * @param {Plot} plot
   * @returns {uPlot.Options}
   */
  #options(plot) {
    /** @type {uPlot.Series[]} */
    const series = [
      { label: plot.x.label, value: (_, x) => (x === null ? '–' : print(x, plot.x.unit, 0, 7)) },
    ];
    /** @type {uPlot.Band[]} */
    const bands = [];
    plot.series.forEach((one, i) => {
      const colour = COLOURS[(plot.colours[i] ?? i) % COLOURS.length];
      const column = series.length;
      series.push(line(one, colour, plot.y.unit));
      if (one.expanded) {
        const edge = { class: 'band-edge', stroke: 'transparent', points: { show: false } };
        series.push({ ...edge }, { ...edge });
        bands.push({ series: [column + 1, column + 2], fill: `${colour}38` });
      }
    });
    /** @param {Axis} axis @returns {uPlot.Axis} */
    const axis = (axis) => ({
      label: axis.heading,
      font: FONT,
      labelFont: `600 ${FONT}`,
      labelSize: 20,
      stroke: '#44525f',
      grid: { stroke: '#e6ebef', width: 1 },
      ticks: { stroke: '#c5ced6', width: 1, size: 5 },
      values: (_, ticks) => tickLabels(ticks),
    });
    return {
      ...this.#size(),
      series,
      bands,
      axes: [
        { ...axis(plot.x), size: 28, space: 70 },
        { ...axis(plot.y), size: (_, labels) => 20 + 7 * Math.max(3, ...(labels ?? []).map((l) => l.length)) },
      ],
      scales: {
        x: { time: false, distr: plot.x.logarithmic ? 3 : 1, range: (_, min, max) => [min, max] },
        y: { distr: plot.y.logarithmic ? 3 : 1 },
      },
      cursor: {
        drag: { x: true, y: false, setScale: false },
        bind: { dblclick: () => null },
        dataIdx: (chart, column, index) => nearest(chart.data[0], chart.data[column], index),
      },
      hooks: {
        draw: [(chart) => drawMarkers(chart, this.#plot?.markers ?? []), (chart) => this.#describe(chart)],
        setSelect: [(chart) => this.#zoomToSelection(chart)],
      },
    };
  }

  /**
   * Says what the canvas shows, for whatever cannot see it.
   * @param {uPlot} chart
   */
  #describe(chart) {
    this.dataset.points = String(chart.data[0].length);
    this.dataset.highest = String(chart.series[1]?.max);
  }

  /** @param {uPlot} chart */
  #zoomToSelection(chart) {
    const { left, width } = chart.select;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (width > 3) this.#show(chart.posToVal(left, 'x'), chart.posToVal(left + width, 'x'));
  }
}

/**
 * All that a chart is built with, and cannot change afterwards.
 * @param {Plot} plot
 */
function frameOf({ x, y, series }) {
  return JSON.stringify([x, y, series.map(({ label, style, expanded }) => [label, style, !expanded])]);
}

/**
 * @param {Series} series
 * @param {string} colour
 * @param {string} unit
 * @returns {uPlot.Series}
 */
function line(series, colour, unit) {
  return {
    label: series.label,
    stroke: colour,
    width: series.style === 'DASHED' ? 1.8 : 1.2,
    dash: series.style === 'DASHED' ? [7, 4] : undefined,
    paths: series.style === 'POINTS' ? () => null : undefined,
    points: series.style === 'POINTS' ? { show: true, size: 7, fill: colour } : { size: 4 },
    value: (chart, y, column, index) => {
      if (y == null || index === null) return '–';
      return print(y, unit, series.expanded ? (chart.data[column + 1][index] ?? y) - y : 0);
    },
  };
}

/**
 * @param {uPlot} chart
 * @param {Plot['markers']} markers
 */
function drawMarkers(chart, markers) {
  const { ctx, bbox } = chart;
  const ratio = devicePixelRatio;
  ctx.save();
  ctx.strokeStyle = ctx.fillStyle = '#6b4e9b';
  ctx.lineWidth = ratio;
  ctx.setLineDash([3 * ratio, 3 * ratio]);
  ctx.font = `${11 * ratio}px ${FAMILY}`;
  ctx.textAlign = 'left';
  ctx.textBaseline = 'top';
  /** Where the text ends on each line so far; a label takes the first line with room. */
  const ends = /** @type {number[]} */ ([]);
  for (const marker of markers.toSorted((a, b) => a.x - b.x)) {
    const x = chart.valToPos(marker.x, 'x', true);
    if (x < bbox.left || x > bbox.left + bbox.width) continue;
    ctx.beginPath();
    ctx.moveTo(x, bbox.top);
    ctx.lineTo(x, bbox.top + bbox.height);
    ctx.stroke();
    const width = ctx.measureText(marker.label).width + 4 * ratio;
    const start = x + width > bbox.left + bbox.width ? x - width : x + 4 * ratio;
    const free = ends.findIndex((end) => end < start);
    const row = free < 0 ? ends.length : free;
    ends[row] = start + width;
    ctx.fillText(marker.label, start, bbox.top + (2 + 13 * row) * ratio);
  }
  ctx.restore();
}

customElements.define('pascaline-plot', PascalinePlot);
