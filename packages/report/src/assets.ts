/** This file is one folder below the assets' own, both in the sources and in the bundle. */
export const FONT_FOLDER = new URL("../assets/", import.meta.url);
