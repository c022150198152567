// Places the nodes of a graph so that distances on the page follow those along its edges (stress
// minimization). ECharts' force layout neither fits its box nor keeps twin buses apart.

const ROUNDS = 40;

/**
 * The hops between all pairs; those that are not joined lie one further than the farthest.
 * @param {number} count
 * @param {number[][]} edges
 */
function hops(count, edges) {
  /** @type {number[][]} */
  const neighbours = Array.from({ length: count }, () => []);
  for (const [one, other] of edges) {
    neighbours[one].push(other);
    neighbours[other].push(one);
  }
  const all = neighbours.map((_, start) => {
    const distance = new Array(count).fill(-1);
    distance[start] = 0;
    const queue = [start];
    for (const at of queue) {
      for (const next of neighbours[at].filter((node) => distance[node] < 0)) {
        distance[next] = distance[at] + 1;
        queue.push(next);
      }
    }
    return distance;
  });
  const beyond = 1 + Math.max(...all.map((distance) => Math.max(...distance)));
  return all.map((distance) => distance.map((value) => (value < 0 ? beyond : value)));
}

/**
 * Turns the longest extent across, and stretches both to the box.
 * @param {number[][]} points
 * @param {number[]} box
 */
function fit(points, box) {
  const centre = [0, 1].map((k) => points.reduce((sum, point) => sum + point[k], 0) / points.length);
  const centred = points.map(([x, y]) => [x - centre[0], y - centre[1]]);
  const spread = centred.reduce((sum, [x, y]) => sum + x * x - y * y, 0);
  const angle =
    Math.atan2(
      centred.reduce((sum, [x, y]) => sum + 2 * x * y, 0),
      spread,
    ) / 2;
  const turned = centred.map(([x, y]) => [
    x * Math.cos(angle) + y * Math.sin(angle),
    y * Math.cos(angle) - x * Math.sin(angle),
  ]);
  const reach = [0, 1].map((k) => Math.max(0.5, ...turned.map((point) => Math.abs(point[k]))));
  return turned.map((point) => point.map((value, k) => (box[k] * value) / reach[k] / 2));
}

/**
 * Positions around the origin, within a box of the given width and height.
 * @param {number} count
 * @param {number[][]} edges
 * @param {number[]} box
 */
export function placeNodes(count, edges, box) {
  const wanted = hops(count, edges);
  const points = wanted.map((_, i) =>
    [Math.cos(2.4 * i), Math.sin(2.4 * i)].map((v) => v * Math.sqrt(i + 1)),
  );
  const farthest = Math.max(1, ...wanted[0]);
  for (let round = 0; round < ROUNDS; round++) {
    const step = 4 * farthest ** 2 * (0.01 / farthest ** 2) ** (round / (ROUNDS - 1));
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < i; j++) {
        const dx = points[i][0] - points[j][0];
        const dy = points[i][1] - points[j][1];
        const length = Math.sqrt(dx * dx + dy * dy) || 1;
        const pull = (Math.min(1, step / wanted[i][j] ** 2) * (length - wanted[i][j])) / length / 2;
        points[i][0] -= pull * dx;
        points[i][1] -= pull * dy;
        points[j][0] += pull * dx;
        points[j][1] += pull * dy;
      }
    }
  }
  return fit(points, box);
}
