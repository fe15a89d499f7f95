import { deserialize, serialize } from "@ungap/structured-clone";
import base64 from "base-64";

// A bare isolate has none of these. The browser uses the same stand-ins, to behave as it does.

class TextEncoder {
  encode(text: string = ""): Uint8Array {
    const bytes = unescape(encodeURIComponent(String(text).toWellFormed()));
    return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
  }
}

/** One well-formed UTF-8 sequence, or else one stray byte. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

class TextDecoder {
  decode(bytes: Uint8Array | ArrayBuffer = new Uint8Array()): string {
    const raw = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
    return raw.replace(SEQUENCE, (sequence) => {
      try {
        return decodeURIComponent(escape(sequence));
      } catch {
        return "\ufffd";
      }
    });
  }
}

/** Never calls back, which the language allows. A real one could run an answer after its run. */
class FinalizationRegistry {
  register(): void {}
  unregister(): boolean {
    return false;
  }
}

export const WEB_GLOBALS = {
  FinalizationRegistry,
  TextEncoder,
  TextDecoder,
  btoa: (bytes: string): string => base64.encode(bytes),
  atob: (text: string): string => base64.decode(text),
  structuredClone: <T>(value: T): T => deserialize(serialize(value)) as T,
};
