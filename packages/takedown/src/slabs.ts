import { itemAt, lookUp } from "@sariya/calc";
import { is456, is875 } from "@sariya/codes";
import type { Mistake } from "@sariya/input";
import {
  across,
  axisOf,
  distanceAlong,
  type Edge,
  type Floor,
  lengthOf,
  type Panel,
  pointAlong,
  type Segment,
  type Structure,
} from "@sariya/planning";
import type { LoadOrigin, LoadShape, PanelLoads, PlacedLoad } from "./loads.js";
import { dividedLoad, movedLoad, scaledLoad, uniformLoad } from "./shapes.js";
import { wallHeightOnCantilever, wallLoad } from "./walls.js";

/** `floors` are the panel's own, then those above it. */
export function loadsOnPanel(panel: Panel, floors: readonly Floor[], mistakes: Mistake[]): PanelLoads {
  const { thickness, finish, live, wall } = panel;
  const selfWeight = is456.CONCRETE_DENSITY * thickness;
  const loads = { selfWeight, finish, dead: selfWeight + finish, live };
  if (!wall) return loads;
  const height = wallHeightOnCantilever(panel, wall, floors, mistakes);
  const edges = panel.edges.flatMap(({ support, parts }, index) =>
    support === "free" && parts.some(({ neighbour }) => !neighbour) ? [index] : [],
  );
  return { ...loads, edgeWall: { load: wallLoad(wall, height), height, edges } };
}

/** What a panel hands to the beams under its edges. */
export function loadsFromPanel(panel: Panel, loads: PanelLoads, structure: Structure): PlacedLoad[] {
  const source = `Slab ${panel.mark}`;
  const pressures: (LoadOrigin & { pressure: number })[] = [
    { source, kind: "dead", pressure: loads.dead },
    { source, kind: "live", pressure: loads.live, reducible: is875.isReducible(loads.live, panel.use) },
  ];
  return panel.edges.flatMap((edge, index) => {
    if (edge.support !== "bearing") return [];
    const profile = tributaryWidth(panel, edge);
    const width = Math.max(...profile.map(({ w }) => w));
    const shares = pressures.map(({ pressure, ...origin }) => ({
      origin: { ...origin, width },
      load: scaledLoad({ profile }, pressure),
      lever: depthBehind(panel, edge) / 2,
    }));
    if (panel.kind !== "cantilever") return shares.flatMap(({ origin, load }) => onEdge(edge, load, origin, structure));
    return [...shares, ...edgeWalls(panel, loads, index)].flatMap((share) => overhanging(edge, share, structure));
  });
}

/** The panel's size square to one of its edges. */
export const depthBehind = ({ size }: Panel, edge: Edge): number => size[across(axisOf(edge))];

/** IS 456 24.5: a two-way panel divides along 45° lines from its corners. */
function tributaryWidth(panel: Panel, edge: Edge): { x: number; w: number }[] {
  const length = lengthOf(edge);
  if (panel.kind !== "two-way") {
    const w = depthBehind(panel, edge) / (panel.kind === "one-way" ? 2 : 1);
    return [0, length].map((x) => ({ x, w }));
  }
  const peak = Math.min(panel.size.x, panel.size.y) / 2;
  return [...new Set([0, peak, length - peak, length])].map((x) => ({ x, w: Math.min(x, length - x) }));
}

/** A load along a cantilever's root, which acts `lever` outside it. */
interface Overhang {
  origin: LoadOrigin;
  load: LoadShape;
  lever: number;
}

function edgeWalls(panel: Panel, { edgeWall }: PanelLoads, rootIndex: number): Overhang[] {
  if (!edgeWall) return [];
  const root = itemAt(panel.edges, rootIndex);
  const projection = depthBehind(panel, root);
  const origin = { source: `Wall on ${panel.mark}`, kind: "dead" } as const;
  return edgeWall.edges.map((index) => {
    const edge = itemAt(panel.edges, index);
    return axisOf(edge) === axisOf(root)
      ? { origin, load: uniformLoad(0, lengthOf(root), edgeWall.load), lever: projection }
      : {
          origin,
          load: { x: distanceAlong(root, edge.from), force: edgeWall.load * projection },
          lever: projection / 2,
        };
  });
}

/** The slab behind turns the root moment into a couple: down on the root's beam, and up on the beam across from it. */
function overhanging(root: Edge, { origin, load, lever }: Overhang, structure: Structure): PlacedLoad[] {
  const couples = dividedLoad(load, root.parts).flatMap(([{ neighbour }, part]) => {
    const behind = lookUp(structure.panels, neighbour ?? "");
    const far = itemAt(
      behind.edges.filter(
        (edge) => axisOf(edge) === axisOf(root) && distanceAlong(root, edge.to) > distanceAlong(root, edge.from),
      ),
      0,
    );
    const share = lever / depthBehind(behind, far);
    const couple = { ...origin, source: `${origin.source}, root moment`, width: undefined };
    return [
      ...onEdge(root, scaledLoad(part, share), couple, structure),
      ...onEdge(far, measuredAlong(far, root, scaledLoad(part, -share)), couple, structure),
    ];
  });
  return [...onEdge(root, load, origin, structure), ...couples];
}

const measuredAlong = (to: Segment, from: Segment, load: LoadShape): LoadShape =>
  movedLoad(load, (x) => distanceAlong(to, pointAlong(from, x)));

/** Hands a load, measured along an edge, to the spans under that edge. */
export function onEdge(edge: Edge, load: LoadShape, origin: LoadOrigin, { spans }: Structure): PlacedLoad[] {
  const stretches = [...new Set(edge.parts.map(({ span }) => span))].map((id) => {
    const parts = edge.parts.filter(({ span }) => span === id);
    return { span: lookUp(spans, id ?? ""), from: itemAt(parts, 0).from, to: itemAt(parts, -1).to };
  });
  return dividedLoad(load, stretches).map(([{ span }, part]) => ({
    span: span.id,
    ...origin,
    ...measuredAlong(span, edge, part),
  }));
}
