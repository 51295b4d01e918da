import type { Panel } from "@sariya/planning";

const EVERY_KIND = [
  "Slabs are designed as strips 1 m wide, between the centre lines of beams that neither settle nor twist. Hogging is taken at the centre line and shear at the face, and no moment is redistributed.",
  "The main bars (of the span, or the shorter span) are the outer layer, top and bottom. Bottom bars are not curtailed. The top bars over a shared beam are one set, checked in each panel at that panel's own depth.",
  "A slab's deflection is controlled by its span over depth (IS 456 23.2.1), and is not calculated. A span counts as continuous if one end is.",
];

const BY_KIND: Record<Panel["kind"], string[]> = {
  "one-way": [
    "One-way slabs in line are solved by moment distribution under every pattern of imposed load, with a separate strip wherever the neighbours change. A neighbour that spans the other way, or lies at another level, gives no continuity.",
    "Where a one-way slab ends at a two-way slab, the end is taken both as free and as held by the larger of {w_u} {L}²/8 and that slab's moment. A cantilever's moment is taken both as acting and as absent.",
    "Where a one-way slab is not continuous it has top steel of half its mid-span steel, and of 60 % over a beam that it spans along.",
  ],
  "two-way": [
    "Two-way slabs take their moments from IS 456 Table 26, with torsion steel at the corners. An edge is continuous only if it is so along its whole length. A panel with no continuous edge, and a corner where no column stands, takes Table 27 instead. Edge strips have the bars of the middle strip.",
    "A shared edge takes the larger of the two panels' moments, with no relief at mid-span. Hogging is followed into a two-way panel along the parabola through its tabulated moments; a neighbour's excess over them is also applied with no imposed load on the panel. The shear on every edge is {w_u} {l_x}/2, plus that of unequal end moments.",
  ],
  cantilever: [
    "A cantilever slab is designed throughout as its worst strip, which is the one under a side wall. The tip wall stands on the very tip. A balcony's edge load is a case of its own, and a parapet is pushed at its top, either way, by 0.75 kN/m; the parapet itself is not designed.",
    "The slab behind a cantilever takes all the root moment. If it spans along the root, its own weight balances the moment over the length that this takes.",
  ],
};

export function slabAssumptions(kinds: ReadonlySet<Panel["kind"]>): string[] {
  const present = (["one-way", "two-way", "cantilever"] as const).filter((kind) => kinds.has(kind));
  return present.length > 0 ? [...EVERY_KIND, ...present.flatMap((kind) => BY_KIND[kind])] : [];
}
