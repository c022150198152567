// Draws the page that ChartPage.java describes.
import { axis, byId, COLOURS, chartIn, element, format, row } from "./page.js";

/** @typedef {{name: string, colour: number, style: string, points: Amount[][]}} Series */
/** @typedef {{title: string, across: string, up: string, series: Series[]}} Plot */
/** @typedef {{title: string, rows: Amount[][]}} Grid */

const PALETTE = ["#7a5c3e", "#e8890c", COLOURS.blue, COLOURS.first, "#2b8a3e", "#7048e8", COLOURS.second];
const SYMBOLS = ["triangle", "roundRect", "rect", "diamond", "circle"];

/** @type {{title: string, summary: string, charts: Plot[], tables: Grid[]}} */
const content = JSON.parse(byId("data").textContent ?? "");
document.title = content.title;
byId("name").textContent = content.title;
byId("summary").textContent = content.summary;

for (const { title, rows } of content.tables) {
  const lines = rows.map((cells, index) =>
    row(
      index === 0 ? "th" : "td",
      cells.map((cell) => (typeof cell === "number" ? format(cell) : cell)),
    ),
  );
  byId("gallery").append(
    element("section", "wide", element("h2", "", title), element("table", "", ...lines)),
  );
}

const plots = content.charts.map((plot, index) => {
  const canvas = element("div", "plot");
  canvas.id = `plot${index}`;
  byId("gallery").append(element("section", "", element("h2", "", plot.title), canvas));
  return { ...plot, id: canvas.id };
});
for (const { id, across, up, series } of plots) {
  chartIn(id).setOption({
    animation: false,
    grid: { left: 84, right: 24, top: 76, bottom: 48 },
    legend: {},
    tooltip: { renderMode: "richText", valueFormatter: format },
    xAxis: { ...axis(across, 28), scale: true },
    yAxis: { ...axis(up, 62), scale: true },
    series: series.map(({ name, colour, style, points }) => ({
      name,
      type: style === "points" ? "scatter" : "line",
      color: PALETTE[colour % PALETTE.length],
      symbol: (style === "dashed" ? "empty" : "") + SYMBOLS[colour % SYMBOLS.length],
      symbolSize: 7,
      lineStyle: { type: style === "dashed" ? "dashed" : "solid" },
      data: points.filter((point) => point.every(Number.isFinite)),
    })),
  });
}
