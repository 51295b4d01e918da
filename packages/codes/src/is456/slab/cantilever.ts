import { formula } from "@sariya/calc";

/** Half the width of 24.3.2.1(d) and the way to the edge, for a wall whose weight acts halfway out. */
export const sideWallWidth = formula({
  title: "Width that carries a side wall",
  clause: "IS 456 24.3.2.1(d)",
  inputs: { a_1: "m", t: "m", B: "m" },
  result: { b_ef: "m" },
  expression: "min(0.6 * a_1 + t, B / 3)",
});

export const sideWallLoad = formula({
  title: "Dead load on the edge strip",
  clause: "IS 456 24.3.2.1(d)",
  inputs: { g: "kN/m2", g_wall: "kN/m", b_ef: "m" },
  result: { g_edge: "kN/m2" },
  expression: "g + g_wall / b_ef",
});

/** `p` is spread over the slab, `P` stands on its tip, and `H` pushes on the parapet at the height `h`. */
export const rootMoment = formula({
  title: "Moment at the root",
  clause: "Statics",
  inputs: { p: "kN/m2", L: "m", P: "kN/m", H: "kN/m", h: "m", b: "m" },
  result: { M: "kN m" },
  expression: "(p * L^2 / 2 + P * L + H * h) * b",
});

export const factoredRootMoment = formula({
  title: "Design moment at the root",
  clause: "IS 456 Table 18",
  inputs: { M_D: "kN m", M_L: "kN m" },
  result: { M_u: "kN m" },
  expression: "1.5 * (M_D + M_L)",
});

/** Two lower estimates: the slab behind on its own, or all the dead load on the beam at its far side. */
export const slabRestoringMoment = formula({
  title: "Restoring moment of the dead load behind",
  clause: "IS 456 20.1",
  inputs: { g: "kN/m2", L_b: "m", g_beam: "kN/m", b: "m" },
  result: { M_r: "kN m" },
  expression: "max(g * L_b^2 / 2, g_beam * L_b) * b",
});

/** The first term is the rule for any structure; the second, that an overhang stands at twice its moment. */
export const restoringMomentNeeded = formula({
  title: "Restoring moment needed",
  clause: "IS 456 20.1, 20.1.1",
  inputs: { M_D: "kN m", M_L: "kN m" },
  result: { M_o: "kN m" },
  expression: "max((1.2 * M_D + 1.4 * M_L) / 0.9, 2 * (M_D + M_L))",
});
