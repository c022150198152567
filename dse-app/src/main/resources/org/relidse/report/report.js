"use strict";
// Users' text reaches the page only through textContent, and the chart only as plain text.
const front = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

function element(tag, text) {
  const node = document.createElement(tag);
  node.textContent = text;
  return node;
}

function format(value) {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(3);
  const nines = value > 0.999 && value < 1 ? Math.floor(-Math.log10(1 - value)) : 0;
  return value.toLocaleString("en-US", { maximumSignificantDigits: Math.max(6, nines + 3) });
}

function label(name) {
  if (name === "mttf") return `MTTF (${front.timeUnit})`;
  return name === "reliability" ? `reliability at ${format(front.missionTime)} ${front.timeUnit}` : name;
}

const columns = front.objectives.map(({ name, sense }) => ({
  label: label(name),
  hint: sense === "min" ? ", lower is better" : ", higher is better",
  value: (design) => Number(design.objectives[name]),
  interval: (design) => Object.hasOwn(design.intervals ?? {}, name) && design.intervals[name],
}));
for (const count of ["resources", "instances"]) {
  columns.push({ label: count, hint: "", value: (design) => design[count], interval: () => false });
}

function describe(column, design) {
  const interval = column.interval(design);
  const range = interval ? ` (95 %: ${interval.map((end) => format(Number(end))).join(" to ")})` : "";
  return format(column.value(design)) + range;
}

function showSummary() {
  const sampled = front.designs.filter((design) => design.method === "sampled").length;
  document.title = `${front.name}: Pareto front`;
  byId("name").textContent = front.name;
  byId("summary").textContent =
    `${format(front.designs.length)} non-dominated ${front.designs.length === 1 ? "design" : "designs"} ` +
    `from ${format(front.evaluations)} evaluations, seed ${front.seed}. ` +
    (sampled ? `${format(sampled)} have sampled scores and are drawn as diamonds.` : "All scores are exact.");
}

function showTable() {
  byId("head").append(...["design", ...columns.map((c) => c.label), "method"].map((text) => element("th", text)));
  for (const design of front.designs) {
    const cells = [design.id, ...columns.map((column) => describe(column, design)), design.method];
    byId("rows").appendChild(document.createElement("tr")).append(...cells.map((text) => element("td", text)));
  }
}

function tooltip(design) {
  const box = document.createElement("div");
  box.append(element("strong", `${design.id} (${design.method})`));
  box.append(...columns.map((column) => element("div", `${column.label}: ${describe(column, design)}`)));
  return box;
}

function axis(column, nameGap) {
  return {
    name: column.label + column.hint,
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { fontSize: 14 },
    scale: true,
    axisLabel: { formatter: format },
  };
}

function showPlot(chart) {
  const [x, y, colour] = ["x", "y", "colour"].map((id) => columns[byId(id).value]);
  const finite = front.designs.filter((design) => Number.isFinite(x.value(design) + y.value(design)));
  const missing = front.designs.length - finite.length;
  byId("note").textContent = missing ? `Not drawn, as a value is infinite: ${missing}. See the table.` : "";
  const shades = finite.map(colour.value).filter(Number.isFinite).sort((a, b) => a - b);
  const [min, max] = [shades[0] ?? 0, shades.at(-1) ?? 1];
  const data = finite.map((design) => ({
    value: [x.value(design), y.value(design), Math.max(min, Math.min(max, colour.value(design)))],
    symbol: design.method === "sampled" ? "diamond" : "circle",
  }));
  chart.setOption(
    {
      animation: false,
      grid: { left: 100, right: 150, top: 24, bottom: 56 },
      xAxis: axis(x, 32),
      yAxis: axis(y, 80),
      tooltip: { formatter: (point) => tooltip(finite[point.dataIndex]) },
      visualMap: {
        min,
        max,
        dimension: 2,
        right: 0,
        top: "middle",
        text: [`${colour.label} ${format(max)}`, format(min)],
        formatter: format,
        inRange: { color: ["#3b2a7a", "#21908d", "#e0c010"] },
      },
      series: { type: "scatter", symbolSize: finite.length > 300 ? 6 : 11, data },
    },
    true,
  );
}

showSummary();
showTable();
const chart = echarts.init(byId("plot"));
const last = front.objectives.length - 1;
const defaults = { x: last > 0 ? 0 : 1, y: last, colour: last > 1 ? 1 : columns.length - 1 };
for (const [id, chosen] of Object.entries(defaults)) {
  byId(id).append(...columns.map((column, i) => new Option(column.label, i, false, i === chosen)));
  byId(id).addEventListener("change", () => showPlot(chart));
}
showPlot(chart);
window.addEventListener("resize", () => chart.resize());
