import { itemAt, lookUp } from "@sariya/calc";
import {
  BEAM_HANGER_SPACING,
  type BeamBars,
  type BeamMember,
  type BeamRun,
  barsInBeamSpan,
  beamSectionOf,
  type Design,
} from "@sariya/design";
import { linkGrade } from "@sariya/input";
import { figure, type MemberResult, memberResult, position } from "./member.js";

/** One span. Lengths along it are in m from `from`, sections in mm, and forces in kN and kN·m. */
export interface BeamResult extends MemberResult {
  level: string;
  /** The centres of its supports. */
  from: [number, number];
  to: [number, number];
  b: number;
  D: number;
  /** The faces of its supports. */
  clear: [number, number];
  /** To the links. */
  cover: number;
  /** As in IS 456 Table 3. */
  exposure: "mild" | "moderate" | "severe" | "very-severe" | "extreme";
  /** At `from` and at `to`. */
  supports: [BeamSupportResult, BeamSupportResult];
  /** δM of IS 456 37.1.1(d), in per cent: the most that a moment was reduced at each support and in the span. */
  redistribution: { from: number; span: number; to: number };
  /** `x` of each point load, and of line load heaped beside a support. Near one, shear is taken at the face. */
  concentratedLoads: number[];
  /** The factored load of sunk slabs, in kN/m, which the links lift besides resisting shear. */
  hungLoad: number;
  stations: BeamStationResult[];
  /** Every bar that lies between the faces. A lapped bar is listed once, so that adding areas counts nothing twice. */
  bars: BeamBarResult[];
  /** Zones that run from face to face. */
  links: BeamLinkResult[];
  /** Links added beside each carried beam. */
  hangers: BeamHangerResult[];
}

export interface BeamSupportResult {
  kind: "column" | "beam";
  /** In mm, along the span. */
  width: number;
  /** A column's side across the span, in mm. */
  breadth?: number;
  /** Another span in line goes on beyond it. */
  continuous: boolean;
}

/** The design envelope, as magnitudes. */
export interface BeamStationResult {
  x: number;
  hogging: number;
  sagging: number;
  shear: number;
  torsion: number;
  /** The flange that sagging may use. Without one, `bf` is `b` and `Df` is 0. */
  bf: number;
  Df: number;
}

export interface BeamBarResult {
  face: "top" | "bottom" | "side";
  count: number;
  dia: number;
  /** From the top of the beam to their centres. */
  depth: number;
  /** Their ends, or the outsides of their bends. Either may lie beyond the span. */
  from: number;
  to: number;
  /** Standard right-angled bends. `leg` is in mm, from the outside of the bar to its tip. */
  bends: { at: "from" | "to"; leg: number; turns: "up" | "down" }[];
  /** Where one length of each bar lies beside the next, in this span or another. */
  laps: { from: number; to: number }[];
}

export interface BeamLinkResult {
  dia: number;
  legs: number;
  spacing: number;
  /** Their grade. No more than 415 of it is credited. */
  fy: number;
  from: number;
  to: number;
}

export interface BeamHangerResult {
  x: number;
  /** On both sides together. */
  count: number;
  dia: number;
  legs: number;
  spacing: number;
  fy: number;
  /** The factored reaction that they lift. */
  force: number;
}

export function beamResults({ actions, beams }: Design): BeamResult[] {
  const members = new Map(beams.groups.flatMap((group) => group.members.map((member) => [member.run.id, member])));
  return actions.loads.structure.floors.flatMap(({ runs }) =>
    runs.flatMap((run) =>
      run.spans.map((span, index) => {
        const member = lookUp(members, run.id);
        return {
          ...memberResult(lookUp(beams.outcomes, span.id), member.beam.materials),
          level: span.level,
          from: position(span.from),
          to: position(span.to),
          ...spanResult(member, index),
        };
      }),
    ),
  );
}

type SpanResult = Omit<BeamResult, keyof MemberResult | "level" | "from" | "to">;

function spanResult({ beam, steel }: BeamMember, index: number): SpanResult {
  const span = itemAt(beam.spans, index);
  const { flange } = beamSectionOf(beam.materials, span, "sagging", 0);
  const [bf, Df] = [figure(flange?.width ?? span.b), figure(flange?.thickness ?? 0)];
  const { start, span: within, end } = span.reduction;
  return {
    b: figure(span.b),
    D: figure(span.D),
    clear: [figure(span.clear[0], "m"), figure(span.clear[1], "m")],
    cover: figure(beam.materials.cover),
    exposure: beam.materials.exposure,
    supports: [supportResult(beam, index), supportResult(beam, index + 1)],
    redistribution: { from: figure(start), span: figure(within), to: figure(end) },
    concentratedLoads: span.concentratedLoads.map((x) => figure(x, "m")),
    hungLoad: figure(span.hungLoad, "kN/m"),
    stations: span.stations.map(({ x, hogging, sagging, shear, torsion }) => ({
      x: figure(x, "m"),
      hogging: figure(hogging, "kN m"),
      sagging: figure(sagging, "kN m"),
      shear: figure(shear, "kN"),
      torsion: figure(torsion, "kN m"),
      bf,
      Df,
    })),
    bars: barsInBeamSpan(beam, steel.bars, index).map(barResult),
    links: itemAt(steel.links, index).map(({ dia, legs, spacing, from, to }) => ({
      dia,
      legs,
      spacing,
      fy: linkGrade(beam.materials, dia),
      from: figure(from, "m"),
      to: figure(to, "m"),
    })),
    hangers: itemAt(steel.hangers, index).map(({ x, counts, dia, legs }) => ({
      x: figure(x, "m"),
      count: counts[0] + counts[1],
      dia,
      legs,
      spacing: BEAM_HANGER_SPACING,
      fy: linkGrade(beam.materials, dia),
      force: figure(span.carried.find((carried) => Math.abs(carried.x - x) <= 1)?.force ?? 0, "kN"),
    })),
  };
}

function supportResult({ supports }: BeamRun, place: number): BeamSupportResult {
  const { kind, width, breadth } = itemAt(supports, place);
  const continuous = place > 0 && place < supports.length - 1;
  return { kind, width: figure(width), ...(breadth === undefined ? {} : { breadth: figure(breadth) }), continuous };
}

function barResult({ face, count, dia, depth, from, to, bends, laps }: BeamBars): BeamBarResult {
  return {
    face,
    count,
    dia,
    depth: figure(depth),
    from: figure(from, "m"),
    to: figure(to, "m"),
    bends: (["from", "to"] as const).flatMap((at, end) => {
      const bend = bends[end];
      return bend ? { at, leg: figure(bend.leg), turns: bend.turns } : [];
    }),
    laps: laps.map((lap) => ({ from: figure(lap.from, "m"), to: figure(lap.to, "m") })),
  };
}
