// Bytes as a string with one character for each code unit, and back. Unlike decoding, this loses nothing.

export function unitSize(encoding: string): 1 | 2 {
  return encoding.startsWith("utf-16") ? 2 : 1;
}

export function toCodeUnits(bytes: Uint8Array, encoding: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = unitSize(encoding);
  return Array.from({ length: bytes.length / size }, (_, index) =>
    String.fromCharCode(
      size === 1 ? view.getUint8(index) : view.getUint16(2 * index, encoding === "utf-16le"),
    ),
  ).join("");
}

export function fromCodeUnits(units: string, encoding: string): Uint8Array {
  const size = unitSize(encoding);
  const view = new DataView(new ArrayBuffer(size * units.length));
  for (let index = 0; index < units.length; index++) {
    if (size === 1) view.setUint8(index, units.charCodeAt(index));
    else view.setUint16(2 * index, units.charCodeAt(index), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}
