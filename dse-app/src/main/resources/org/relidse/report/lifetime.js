// R(t) of the selected designs, and what makes the first one fail.
import { describeTime, front, timeUnit } from "./front.js";
import { singlePointsOf } from "./layout.js";
import { axis, byId, COLOURS, chartIn, element, format, gauge } from "./page.js";
import { chosen, follow, view } from "./view.js";

/**
 * @param {Design} design
 * @param {number} place 0 for the selected design, 1 for the one it is compared with
 */
function curveOf({ id, detail }, place) {
  const { curve, end, sampled } = detail?.lifetime ?? { curve: [], end: 0, sampled: false };
  const { factor } = timeUnit();
  const mission = place === 0 && front.missionTime ? [{ xAxis: front.missionTime * factor }] : [];
  return {
    type: "line",
    name: sampled ? `${id} (sampled)` : id,
    showSymbol: false,
    color: [COLOURS.first, COLOURS.second][place],
    data: curve.map((value, step) => [(end * factor * step) / (curve.length - 1), value]),
    markLine: {
      silent: true,
      symbol: "none",
      lineStyle: { color: "#8a93a3" },
      label: { formatter: "mission" },
      data: mission,
    },
  };
}

function drawCurves() {
  /** @param {{ seriesName: string, value: number[] }[]} points */
  const formatter = (points) =>
    element(
      "div",
      "",
      ...points.map(({ seriesName, value }) =>
        element(
          "div",
          "",
          `${seriesName}: about ${format(value[1])} at ${format(value[0])} ${timeUnit().name}`,
        ),
      ),
    );
  chartIn("curve").setOption(
    {
      animation: false,
      grid: { left: 52, right: 36, top: 28, bottom: 46 },
      legend: { right: 0, selectedMode: false },
      tooltip: { trigger: "axis", confine: true, formatter },
      xAxis: axis(`time (${timeUnit().name})`, 26),
      yAxis: { ...axis("R(t)", 34), min: 0, max: 1 },
      series: chosen().map(curveOf),
    },
    true,
  );
}

/** @param {Lifetime} lifetime */
function showWeakest({ sampled, time, weakest }) {
  byId("measure").textContent = sampled
    ? "The share of the sampled lives that each part's failure ended."
    : `Criticality importance: if the design has failed by ${describeTime(time)}, the chance that repairing this part alone restores it.`;
  byId("weakest").replaceChildren(
    ...weakest.map(([part, share]) =>
      gauge(front.system?.parts[part] ?? "", share, `${Number((100 * share).toPrecision(3))} %`),
    ),
  );
  const fatal = singlePointsOf(view.first);
  byId("single-points").replaceChildren(
    element(
      "strong",
      fatal.length ? "worse" : "better",
      fatal.length ? `Single points of failure (${fatal.length}): ` : "No single point of failure.",
    ),
    fatal.join(", "),
  );
}

export function startLifetime() {
  follow(["unit", "selection"], () => {
    const lifetime = view.first.detail?.lifetime;
    byId("lifetime").hidden = !lifetime || front.system?.parts.length === 0;
    if (lifetime && !byId("lifetime").hidden) {
      drawCurves();
      showWeakest(lifetime);
    }
  });
}
