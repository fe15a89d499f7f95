export type Decoded = { text: string; encoding: string } | { problem: string };

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const SIGNATURES: [string, string][] = [
  ["PK\x03\x04", "It is a zip archive, or an office document."],
  ["%PDF-", "It is a PDF."],
  ["{\\rtf", "It is rich text (RTF). Save it as plain text."],
];

/**
 * Reads a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, and
 * otherwise Windows-1252. Line endings are left as they are.
 */
export function decodeText(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? eightBitEncoding(bytes);
  if (encoding.startsWith("utf-32")) return { problem: "This file is UTF-32. Save it as UTF-8." };
  // The decoder drops one byte-order mark; a file that was converted twice has more.
  const text = new TextDecoder(encoding).decode(bytes).replace(/^\uFEFF+/, "");
  const known = SIGNATURES.find(([signature]) => text.startsWith(signature));
  if (known) return { problem: `This file is not plain text. ${known[1]}` };
  if (looksBinary(text)) return { problem: "This file is not text: it holds binary data." };
  // DOS programs end a file with Ctrl-Z.
  return { text: text.endsWith("\x1a") ? text.slice(0, -1) : text, encoding };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
}

/** Mostly ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeroShare = (parity: number): number =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length / (sample.length / 2);
  const [even, odd] = [zeroShare(0), zeroShare(1)];
  if (odd > 0.4 && even < 0.1) return "utf-16le";
  return even > 0.4 && odd < 0.1 ? "utf-16be" : undefined;
}

function eightBitEncoding(bytes: Uint8Array): string {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}

/** A separator typed raw inside a string is still text; many control characters are not. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  const controls = sample.match(/(?![\t\n\r\f])\p{Cc}/gu)?.length ?? 0;
  return controls > sample.length / 50;
}
