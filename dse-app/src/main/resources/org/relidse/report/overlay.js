// Marks the selected designs on top of a chart, which would redraw thousands of others for that.
import { byId, COLOURS, chartIn } from "./page.js";
import { chosen, follow } from "./view.js";

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function shape(tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, `${value}`);
  node.textContent = text;
  return node;
}

/**
 * @param {string} id of the chart
 * @param {(design: Design, colour: string) => Element[]} mark
 */
export function markSelection(id, mark) {
  const layer = shape("svg", { class: "overlay" });
  byId(id).append(layer);
  const colours = [COLOURS.first, COLOURS.second];
  const draw = () => layer.replaceChildren(...chosen().flatMap((design, i) => mark(design, colours[i])));
  chartIn(id).on("rendered", draw);
  follow(["selection"], draw);
}
