import { readFileSync } from "node:fs";
import { EXIT, reasonOf, Stop } from "./exit.js";

/** Windows-1252 at 0x80 to 0x9F, where Node 20's decoder gives Latin-1's control characters. */
const WINDOWS_SIGNS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

export interface Decoded {
  text: string;
  /** Present if the encoding is a guess. */
  guess?: string;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or by the zero byte that an ASCII first character has in UTF-16. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** Undefined if the bytes are not text. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const marked = markedEncoding(bytes);
  const unicode = strictly(marked ?? "utf-8", bytes);
  if (unicode === undefined && marked) return undefined;
  const text =
    unicode ??
    Buffer.from(bytes)
      .toString("latin1")
      .replace(/[\u0080-\u009f]/g, (sign) => WINDOWS_SIGNS.charAt(sign.charCodeAt(0) - 0x80));
  if (text.includes("\0")) return undefined;
  return unicode === undefined ? { text, guess: "Windows-1252" } : { text };
}

function bytesOf(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Stop(EXIT.refused, `${path}: cannot be read: ${reasonOf(error)}.`);
  }
}

export function readText(path: string): string {
  const decoded = decode(bytesOf(path));
  if (!decoded)
    throw new Stop(EXIT.refused, `${path}: this is not text that can be read. Save it as plain text, in UTF-8.`);
  if (decoded.guess) {
    console.error(`${path}: not UTF-8, so read as ${decoded.guess}. If a name prints wrongly, save the file as UTF-8.`);
  }
  return decoded.text;
}
