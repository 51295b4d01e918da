import type { Entry } from "@sariya/calc";
import type { Drawing } from "@sariya/drawings";
import type { Project } from "@sariya/input";

export interface Document {
  title: string;
  project: Project;
  orientation: "portrait" | "landscape";
  /** Shown in every page's title block. */
  status: "pass" | "fail";
  /** Blocks for a cover page, after which come the contents. */
  cover?: Block[];
  chapters: Chapter[];
}

/** Starts a page. */
export interface Chapter {
  title: string;
  sections: DocumentSection[];
  /** What this chapter's method assumes, one statement each. They are printed once, in the design basis. */
  assumptions?: string[];
}

/** Listed in the contents and the bookmarks. */
export interface DocumentSection {
  title: string;
  blocks: Block[];
}

export type Block =
  | Entry
  /** Side by side, each over its title. */
  | { kind: "figures"; drawings: Drawing[] }
  | { kind: "list"; items: string[] }
  /** Boxed, for what a reader must not miss. */
  | { kind: "notice"; text: string }
  /** Room for each of these people to sign. */
  | { kind: "signatures"; roles: string[] };
