export const COLUMN_ASSUMPTIONS = [
  "A column's unsupported length runs from the floor (or the footing's underside) to the soffit of the shallowest beam that holds it in that direction, and may take in several lifts.",
  "Effective lengths come from curves fitted to IS 456 Figs 26 and 27. {K_c} and {K_b} are the sums of I/L of the columns and beams at an end; the beams count half when braced and in full in sway. A braced column with a fixed end takes Table 28's ratio instead, and one that leans on the others in sway takes 2.",
  "The minimum eccentricity acts about one axis at a time (cl. 25.4), together with the analysed moment about the other. The additional moment of cl. 39.7 acts about each axis that is slender: at mid-height if braced, and at both ends if not, or if the length takes in several lifts.",
  "Both ends of every lift are checked under every combination, with the moments at the centres of the joints. The capacity about each axis comes from strain compatibility on the bars as placed, with Figs 21 and 23A (23B for Fe250). In its table a row of bars carries ({f_s} − {f_c}) × area, and arms are from the section's centre.",
  "The concrete's mean stress is 0.446 {f_ck} (1 − 4g/21), acting at (0.5 − 8g/49) / (1 − 4g/21) of the compressed depth. g is 1 while {x_u} ≤ D, and (4 / (7 {x_u}/D − 3))² beyond.",
  "The sum S of cl. 39.6 is not in proportion to the moments. A column's utilisation in bending is its root u, the share of the moments that it could carry at the same load; S ≤ 1 just where u ≤ 1.",
  "In shear, {p_t} counts the bars of one face. Ties count as links only where they meet the rules for links. Under net tension the concrete carries no shear.",
  "All the bars of a lift are lapped together just above the floor, for the length that the largest needs. It is a tension lap if any design point of the lift lies outside the kern. The lowest lift, and a lift too short for a lap, have none: their bars come up unbroken from below.",
];
