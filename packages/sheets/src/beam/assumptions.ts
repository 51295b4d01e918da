import { BEAM_CRANKED_OVERHANG, BEAM_STOCK_LENGTH } from "@sariya/design";
import type { Building } from "@sariya/input";

export function beamAssumptions({ analysis }: Building): string[] {
  return [
    "Beams are designed for the moment at the face of a column (IS 456 22.6.1), and at the centre of a supporting beam. A flange counts only under sagging.",
    "Resistance is found from the bars as placed, at every station, cut-off and change of links. A bar counts only as far as it is developed on both sides of a section, and not at all in tension within {d} or 12 diameters of where it stops; for this, {d} is taken as the depth less the cover.",
    "Compression bars count only where the concrete alone would need a neutral axis deeper than its limit, and nothing is credited to a deeper one. The bars placed must keep within that limit at each peak of moment and at the most used section. Links of two legs are taken to restrain all the compression bars between them.",
    "Shear is taken at {d} from the face of a column if no point load is within twice the beam's depth and line load is not heaped beside the column, and otherwise at the face. Where either face can be in tension, {tau_c} comes from the lesser steel. Links are credited with no more than 415 N/mm².",
    "Hanger links, within half the carrier's depth of a carried beam, lift its whole reaction. Links lift the whole load of a sunk slab, and only the rest of their strength resists shear.",
    "A bent bar's anchorage is its straight part, 8 diameters for a standard right-angled bend, and its tail beyond the bend's own 4 diameters. Standard bends are not checked for bearing. In compression only the straight part counts.",
    analysis.bracing === "sway"
      ? "The frames are the lateral system, so the bottom bars that must enter a column are anchored for their full stress (IS 456 26.2.3.3(b))."
      : "The building is braced, so the bottom bars that must enter a support are anchored by a third of their development length.",
    "The end of a run has top steel of at least a quarter of its span's bottom steel, against unintended fixity.",
    `Bars are lapped where they would exceed ${BEAM_STOCK_LENGTH / 1000} m: clear of joints, side by side, inside links at 150 mm or closer. A lap where the moment exceeds half the resistance is made 30 % longer.`,
    `A leg goes on into a column only if the beam overhangs it by ${BEAM_CRANKED_OVERHANG} mm a side or less, and the bars, cranked in, fit inside its links. Otherwise it stays within the beam, which is cast to the column's far face.`,
    "Through bars are eased sideways within a support, to pass column bars or to suit a change of width. Their fit between a column's bars is not checked.",
    "For deflection, the end of a run counts as continuous if it holds half the span's sagging moment, and a span continuous at one end takes a basic ratio of 23.",
    "Beams are given no torsional stiffness in the analysis, and are not designed for torsion (IS 456 41.1).",
  ];
}
