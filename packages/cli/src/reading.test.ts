import { expect, test } from "vitest";
import { decode } from "./reading.js";

const TEXT = "size: 12’-6” × 4 kN/m² # Café\n";
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
])("%s is read", (_, bytes) => expect(decode(bytes)).toEqual({ text: TEXT }));

test("what is not UTF-8 is read as Windows-1252, and said to be a guess", () => {
  const bytes = Buffer.from("size: 12\x92-6\x94 \xd7 4 kN/m\xb2 # Caf\xe9\n", "latin1");
  expect(decode(bytes)).toEqual({ text: TEXT, guess: "Windows-1252" });
});

test.each([
  ["a zip archive", [0x50, 0x4b, 3, 4, 20, 0, 0, 0]],
  ["UTF-32", [0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]],
  ["UTF-16 cut short", [0xff, 0xfe, 0x61]],
])("%s is not text", (_, bytes) => expect(decode(Uint8Array.from(bytes))).toBeUndefined());
