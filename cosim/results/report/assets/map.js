"use strict";
// Draws the data of maps.py. Users' text goes only into textContent and onto the canvas.

const byId = (id) => document.getElementById(id);
const canvas = byId("map");
const slider = byId("time");
const maps = JSON.parse(byId("maps").textContent);

// Shapes differ as well as colours, which are the figures' own; latency takes viridis.
const STATES = {
  sending: { label: "sending", colour: "#0072b2", shape: "circle" },
  attacker: { label: "attacker", colour: "#d55e00", shape: "diamond" },
  revoked: { label: "revoked", colour: "#000000", shape: "cross" },
  silent: { label: "keeping silence", colour: "#882255", shape: "bar" },
};
const UNSIGNED = { label: "missing credentials", colour: "#e69f00", shape: "square" }; // the one other state
const RSU = { label: "RSU", colour: "#7d8792", shape: "triangle" };
// An RSU's load takes ColorBrewer's RdPu, which darkens in grey too.
const LOADS = [
  { edge: 0.01, label: "≤ 1%", colour: "#feebe2" },
  { edge: 0.1, label: "≤ 10%", colour: "#fbb4b9" },
  { edge: 0.5, label: "≤ 50%", colour: "#f768a1" },
  { edge: 0.9, label: "≤ 90%", colour: "#c51b8a" },
  { edge: 1, label: "over 90%", colour: "#49006a" },
].map((look) => ({ ...RSU, ...look }));
const REGION = { label: "region", colour: "#cc79a7", shape: "dash" };
const AREA = { label: "measured area", colour: "#000000", shape: "dash" };
const NOTHING = { label: "nothing accepted", colour: "#ffffff", shape: "circle" };
const LATE = { colour: "#d55e00", shape: "diamond" };
const VIRIDIS = ["#fde725", "#5ec962", "#21918c", "#3b528b", "#440154"];
const NAMED = { label: "named in the settings", colour: "#006b4f", shape: "ring" };
const CHOSEN = { colour: "#e60026", shape: "ring" };
const TAP_PX = 6; // a pointer that moves further is dragging
const LONGEST_PLAY_S = 30;

let map; // the run on show, decoded
let view; // the centre in metres, and pixels to a metre
let playing = null;
let pointer = null; // where it points, if it does
let nearest = {}; // the vehicle or RSU there
let dragged = 0; // pixels since the first pointer went down
const held = new Map(); // by pointer, its place

function unpack(text, Type) {
  return new Type(Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)).buffer);
}

function decodeShapes({ corners, sizes, names }, closed) {
  const points = unpack(corners, Float32Array);
  const path = new Path2D();
  const labels = [];
  let at = 0;
  unpack(sizes, Uint32Array).forEach((size, index) => {
    const outline = points.subarray(at, (at += 2 * size));
    for (let i = 0; i < outline.length; i += 2) path[i ? "lineTo" : "moveTo"](outline[i], outline[i + 1]);
    if (closed) path.closePath();
    if (index < names.length) labels.push({ name: names[index], box: boxOf(outline) });
  });
  return { points, path, labels };
}

// A run of an earlier release has no values.
function decodeRsus(points, values) {
  return Array.from({ length: points.length / 2 }, (_, i) => {
    const [number, signer, verifier, latency] = values.subarray(4 * i, 4 * i + 4);
    return { x: points[2 * i], y: points[2 * i + 1], number, signer, verifier, latency };
  });
}

function boxOf(points, box = [Infinity, Infinity, -Infinity, -Infinity]) {
  points.forEach((value, i) => {
    box[i % 2] = Math.min(box[i % 2], value);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], value);
  });
  return box;
}

function load(data) {
  map = { ...data, vehicle: unpack(data.vehicle, Uint32Array), state: unpack(data.state, Uint8Array) };
  for (const name of ["x", "y", "latency_ms"]) map[name] = unpack(data[name], Float32Array);
  for (const [kind, shapes] of Object.entries(data.shapes)) map[kind] = decodeShapes(shapes, kind !== "road");
  map.looks = map.states.map((state) => STATES[state] ?? UNSIGNED);
  map.rsus = decodeRsus(map.rsu.points, unpack(data.shapes.rsu.values, Float32Array));
  const parts = ["signer", "verifier"].filter((part) => map.rsus.some((rsu) => rsu[part] >= 0));
  const chosen = byId("load").value;
  byId("load").replaceChildren(...parts.map((part) => new Option(part, part, false, part === chosen)));
  byId("loads").hidden = byId("load-note").hidden = !parts.length;
  map.box = boxOf(map.road.points);
  map.x.forEach((x, row) => boxOf([x, map.y[row]], map.box));
  if (!Number.isFinite(map.box[0])) map.box = [0, 0, 1, 1];
  map.classes = latencyClasses(map.latency_ms, map.deadline_ms);
  map.named = new Set(map.named);
  map.nothing = map.area ? { ...NOTHING, label: "nothing accepted from the measured area" } : NOTHING;
  slider.max = Math.max(0, map.times_s.length - 1);
  slider.disabled = byId("play").disabled = map.times_s.length < 2;
  byId("thinned").textContent = map.note;
  recolour();
  fit();
}

// Those within the deadline fall into fifths, with edges that are rounded up as far as keeps them apart.
function latencyClasses(latencies, deadline) {
  const sorted = latencies.filter((latency) => latency <= deadline).sort();
  const fifths = sorted.length ? VIRIDIS.map((_, i) => sorted[Math.ceil(((i + 1) * sorted.length) / 5) - 1]) : [];
  const spread = sorted.at(-1) - sorted[0];
  const edges = [...new Set(fifths.map((edge) => {
    const unit = 10 ** Math.floor(Math.log10(Math.max(Math.min(edge, spread) / 20, edge / 1e4, 1e-6)));
    return Math.min(deadline, Number((Math.ceil(edge / unit) * unit).toPrecision(8)));
  }))];
  const colour = (i) => VIRIDIS[Math.round((4 * i) / Math.max(1, edges.length - 1))];
  const classes = edges.map((edge, i) => ({ edge, label: `≤ ${edge} ms`, colour: colour(i), shape: "circle" }));
  return [...classes, { ...LATE, edge: Infinity, label: `over ${deadline} ms` }];
}

// A latency is that since the previous sample, so the first sample has none, and is passed over.
function recolour() {
  const row = byId("colour").value === "state" ? 0 : map.latency_ms.findIndex((latency) => latency >= 0);
  slider.min = row > 0 ? map.starts.findLastIndex((start) => start <= row) : 0;
  showLegend();
}

function fit() {
  const [x0, y0, x1, y1] = map.box;
  const [wide, high] = [Math.max(x1 - x0, 100), Math.max(y1 - y0, 100)];
  const height = Math.max(220, Math.min((canvas.clientWidth * high) / wide + 40, 0.7 * innerHeight, 680));
  canvas.style.height = `${Math.round(height)}px`;
  const scale = Math.min((canvas.clientWidth - 40) / wide, (height - 60) / high);
  view = { x: (x0 + x1) / 2, y: (y0 + y1) / 2, scale, fitted: scale, width: canvas.clientWidth };
  draw();
}

const screenX = (x) => (x - view.x) * view.scale + canvas.clientWidth / 2;
const screenY = (y) => (view.y - y) * view.scale + canvas.clientHeight / 2;

function lookOf(row) {
  if (byId("colour").value === "state") return map.looks[map.state[row]];
  return map.classes.find(({ edge }) => map.latency_ms[row] <= Math.fround(edge)) ?? map.nothing;
}

function symbol(pen, { colour, shape }, x, y, r) {
  const corners = {
    square: [[-1, -1], [1, -1], [1, 1], [-1, 1]],
    diamond: [[0, -1.5], [1.5, 0], [0, 1.5], [-1.5, 0]],
    triangle: [[0, -1.4], [1.3, 1], [-1.3, 1]],
    bar: [[-1.5, -0.6], [1.5, -0.6], [1.5, 0.6], [-1.5, 0.6]],
    dash: [[-1.6, -0.2], [1.6, -0.2], [1.6, 0.2], [-1.6, 0.2]],
    cross: [[0, -0.5], [1, -1.4], [1.4, -1], [0.5, 0], [1.4, 1], [1, 1.4],
      [0, 0.5], [-1, 1.4], [-1.4, 1], [-0.5, 0], [-1.4, -1], [-1, -1.4]],
  }[shape];
  pen.beginPath();
  if (corners) corners.forEach(([dx, dy]) => pen.lineTo(x + dx * r, y + dy * r));
  else pen.arc(x, y, r, 0, 2 * Math.PI);
  pen.closePath();
  if (shape === "ring") return Object.assign(pen, { strokeStyle: colour, lineWidth: 2.5 }).stroke();
  Object.assign(pen, { fillStyle: colour, strokeStyle: "#1b2530", lineWidth: r / 7 });
  pen.fill();
  if (shape !== "dash") pen.stroke();
}

function showLegend() {
  const states = map.looks.filter((_, index) => map.state.includes(index));
  const looks = byId("colour").value === "state" ? states : [...map.classes, map.nothing];
  if (map.names.some((name) => map.named.has(name))) looks.push(NAMED);
  if (map.rsus.length && !byId("load").value) looks.push(RSU);
  if (map.region.points.length) looks.push(REGION);
  if (map.area) looks.push(AREA);
  fillLegend("legend", looks);
  fillLegend("load-legend", LOADS);
}

function fillLegend(id, looks) {
  byId(id).replaceChildren(...looks.map((look) => {
    const item = document.createElement("li");
    const icon = Object.assign(document.createElement("canvas"), { width: 32, height: 32 });
    symbol(icon.getContext("2d"), look, 16, 16, 9);
    item.append(icon, look.label);
    return item;
  }));
}

function drawGround(pen) {
  pen.save();
  pen.transform(view.scale, 0, 0, -view.scale, screenX(0), screenY(0));
  pen.fillStyle = "#eef0f2";
  pen.fill(map.building.path);
  Object.assign(pen, { strokeStyle: "#b4bcc5", lineWidth: Math.max(4, 1 / view.scale), lineJoin: "round" });
  pen.stroke(map.road.path);
  Object.assign(pen, { strokeStyle: REGION.colour, lineWidth: 1 / view.scale });
  pen.stroke(map.region.path);
  if (map.area) {
    const [x0, y0, x1, y1] = map.area;
    pen.strokeStyle = AREA.colour;
    pen.strokeRect(x0, y0, x1 - x0, y1 - y0);
  }
  pen.restore();
  Object.assign(pen, { font: "11px system-ui, sans-serif", fillStyle: "#96406f" });
  for (const { name, box } of map.region.labels) {
    const [left, top] = [Math.max(screenX(box[0]), 0), Math.max(screenY(box[3]), 0)];
    const fits = screenX(box[2]) - left > pen.measureText(name).width + 30 && screenY(box[1]) - top > 20;
    if (fits) pen.fillText(name, left + 4, top + 13);
  }
}

// As in the tables, a few is not rounded to none, nor most to all.
function percent(share) {
  if (share > 0 && share < 0.0005) return "<0.1%";
  return share >= 0.9995 && share < 1 ? ">99.9%" : `${(100 * share).toFixed(1)}%`;
}

// They are as large as their room allows, and have their loads written under them if those fit too.
function drawRsus(pen) {
  const part = byId("load").value;
  const [wide, high] = [map.box[2] - map.box[0], map.box[3] - map.box[1]].map((side) => Math.max(side, 100));
  const count = map.rsus.length;
  const room = view.scale * Math.max(Math.sqrt((wide * high) / count), Math.max(wide, high) / count);
  pen.save();
  Object.assign(pen, { font: "600 11px system-ui, sans-serif", textAlign: "center", lineJoin: "round" });
  for (const rsu of map.rsus) {
    const [x, y] = [screenX(rsu.x), screenY(rsu.y)];
    const look = LOADS.find(({ edge }) => rsu[part] <= Math.fround(edge));
    const r = look ? Math.min(8, Math.max(3, room / 6)) : radius();
    symbol(pen, look ?? RSU, x, y, r);
    if (!look || room < 70) continue;
    Object.assign(pen, { fillStyle: "#1b2530", strokeStyle: "#ffffff", lineWidth: 3 });
    pen.strokeText(percent(rsu[part]), x, y + r + 12);
    pen.fillText(percent(rsu[part]), x, y + r + 12);
  }
  pen.restore();
}

function drawScaleBar(pen) {
  const decade = 10 ** Math.floor(Math.log10(120 / view.scale));
  const metres = decade * ([5, 2].find((step) => step * decade * view.scale <= 120) ?? 1);
  pen.fillStyle = "#1b2530";
  pen.fillRect(10, canvas.clientHeight - 10, metres * view.scale, 2);
  pen.fillText(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, 14 + metres * view.scale, canvas.clientHeight - 6);
}

const radius = () => Math.min(5, Math.max(2.2, 2 + 4 * view.scale));

function draw() {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  canvas.style.touchAction = isZoomed() ? "none" : "pan-y"; // one finger scrolls the page until the map is zoomed
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  drawGround(pen);
  const sample = slider.valueAsNumber;
  const [first, end] = [map.starts[sample], map.starts[sample + 1] ?? 0];
  nearest = { distance: 14 };
  const offer = (x, y, tip, name) => {
    const distance = pointer ? Math.hypot(screenX(x) - pointer.x, screenY(y) - pointer.y) : Infinity;
    if (distance < nearest.distance) nearest = { distance, x, y, tip: tip(), name };
  };
  // The rare states go on top.
  const rows = Array.from({ length: end - first }, (_, i) => first + i).sort((a, b) => map.state[a] - map.state[b]);
  for (const row of rows) {
    symbol(pen, lookOf(row), screenX(map.x[row]), screenY(map.y[row]), radius());
    offer(map.x[row], map.y[row], () => vehicleTip(row), nameOf(row));
  }
  drawRsus(pen);
  for (const rsu of map.rsus) if (rsu.number >= 0) offer(rsu.x, rsu.y, () => rsuTip(rsu));
  drawScaleBar(pen);
  drawMarks(pen, rows);
  const time = map.times_s[sample];
  byId("clock").textContent = time === undefined
    ? "No vehicles"
    : `${(time - map.start_s).toFixed(1)} s (SUMO ${time.toFixed(1)} s) · ${rows.length} vehicles shown`;
}

const nameOf = (row) => map.names[map.vehicle[row]];
const isZoomed = () => view.scale > view.fitted;

// The tip is on what the pointer is near, or else on the vehicle that the reader has named.
function drawMarks(pen, rows) {
  const mark = (look, x, y, r) => symbol(pen, look, screenX(x), screenY(y), radius() + r);
  for (const row of rows) if (map.named.has(nameOf(row))) mark(NAMED, map.x[row], map.y[row], 4);
  const wanted = byId("find").value.trim();
  const row = rows.find((each) => nameOf(each) === wanted);
  const found = row === undefined
    ? { tip: wanted && `${wanted} is not on the map` }
    : { x: map.x[row], y: map.y[row], tip: vehicleTip(row) };
  const { x, y, tip } = nearest.tip ? nearest : found;
  if (x !== undefined) mark(CHOSEN, x, y, 7);
  Object.assign(byId("tip"), { hidden: !tip, textContent: tip });
}

const latencyTip = (latency) => (Number.isNaN(latency) ? map.nothing.label : `${latency.toFixed(2)} ms`);

function vehicleTip(row) {
  return `${nameOf(row)} · ${map.looks[map.state[row]].label} · ${latencyTip(map.latency_ms[row])}`;
}

function rsuTip(rsu) {
  const loads = ["signer", "verifier"].filter((part) => rsu[part] >= 0).map((part) => `${part} ${percent(rsu[part])}`);
  return [`RSU ${rsu.number}`, ...loads, latencyTip(rsu.latency)].join(" · ");
}

function zoom(factor, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
  const scale = Math.min(40, Math.max(view.fitted / 4, view.scale * factor));
  view.x += (x - canvas.clientWidth / 2) * (1 / view.scale - 1 / scale);
  view.y -= (y - canvas.clientHeight / 2) * (1 / view.scale - 1 / scale);
  view.scale = scale;
  draw();
}

function pause() {
  clearInterval(playing);
  playing = null;
  byId("play").textContent = "Play";
}

function play() {
  const last = map.times_s.length - 1;
  if (slider.valueAsNumber === last) slider.value = 0;
  byId("play").textContent = "Pause";
  playing = setInterval(() => {
    slider.stepUp();
    if (slider.valueAsNumber === last) pause();
    draw();
  }, (1000 * Math.min(map.times_s[last] - map.times_s[0], LONGEST_PLAY_S)) / last);
}

const placeOf = (event) => ({ x: event.offsetX, y: event.offsetY });

// The middle of the pointers that are down, and how far apart they are.
function grip() {
  const [a, b = a] = held.values();
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, width: Math.hypot(a.x - b.x, a.y - b.y) };
}

function press(event) {
  if (event.button) return;
  dragged = held.size ? Infinity : 0;
  held.set(event.pointerId, placeOf(event));
  canvas.setPointerCapture(event.pointerId);
}

function move(event) {
  pointer = held.size ? null : placeOf(event);
  if (!held.has(event.pointerId)) return draw();
  const before = grip();
  held.set(event.pointerId, placeOf(event));
  const now = grip();
  dragged += Math.hypot(now.x - before.x, now.y - before.y);
  if (event.pointerType === "touch" && held.size === 1 && !isZoomed()) return;
  view.x -= (now.x - before.x) / view.scale;
  view.y += (now.y - before.y) / view.scale;
  zoom(before.width && now.width ? now.width / before.width : 1, now.x, now.y);
}

function release(event) {
  if (!held.delete(event.pointerId) || event.type !== "pointerup" || dragged > TAP_PX) return;
  pointer = placeOf(event);
  draw();
  byId("find").value = nearest.name ?? "";
  draw();
}

// A browser may put the controls back as they were when the reader returns to the page.
function showChosenRun() {
  pause();
  load(maps[byId("run").selectedIndex]);
}

slider.oninput = () => { pause(); draw(); };
byId("play").onclick = () => (playing === null ? play() : pause());
byId("colour").onchange = () => { recolour(); draw(); };
byId("find").oninput = () => { pointer = null; draw(); };
byId("load").onchange = draw;
byId("run").onchange = showChosenRun;
byId("closer").onclick = () => zoom(2);
byId("farther").onclick = () => zoom(0.5);
byId("fit").onclick = fit;
canvas.onpointerdown = press;
canvas.onpointermove = move;
canvas.onpointerup = canvas.onpointercancel = release;
canvas.onmouseleave = () => { pointer = null; draw(); };
// Two fingers are for the map, even where one would scroll the page.
canvas.addEventListener("touchmove", (event) => event.touches.length > 1 && event.preventDefault(), { passive: false });
canvas.ondblclick = (event) => zoom(2, event.offsetX, event.offsetY);
// A plain wheel scrolls the page. With Ctrl, which is also how a touchpad reports a pinch, it zooms.
canvas.addEventListener("wheel", (event) => {
  if (!event.ctrlKey) return;
  event.preventDefault();
  zoom(Math.exp(-event.deltaY / 200), event.offsetX, event.offsetY);
}, { passive: false });
addEventListener("resize", () => canvas.clientWidth === view.width || fit());

byId("run").append(...maps.map(({ label }) => new Option(label)));
showChosenRun();
addEventListener("pageshow", (event) => event.persisted && showChosenRun());
