import { LIMITS } from "../../runner/limits.ts";
import { fromBase64Url, toBase64Url } from "../../shared/base64url.ts";

const PREFIX = "#program=";
/** The most that the sandbox will run. */
const MAX_BYTES = LIMITS.answerBytes;
/** Room for a program of that size that does not compress at all. */
const MAX_CHARACTERS = Math.ceil(MAX_BYTES * 1.34);
/** Small pieces keep a stream from inflating far past the limit before it can be stopped. */
const PIECE_BYTES = 512;

const TOO_LARGE = `The program is over ${MAX_BYTES / 1024} kB, which is too large for a link.`;
const DAMAGED = "This link is damaged, and may have been cut short. Ask for it again.";

/** The URL fragment that carries a program. Throws if the program is too large. */
export async function toFragment(source: string): Promise<string> {
  const plain = new Blob([source]);
  if (plain.size > MAX_BYTES) throw new Error(TOO_LARGE);
  const stream = plain.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  return PREFIX + toBase64Url(bytes);
}

/** The program in a fragment, or undefined if it is not that kind. Throws if it cannot be read. */
export async function fromFragment(fragment: string): Promise<string | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  if (fragment.length > MAX_CHARACTERS) throw new Error(TOO_LARGE);
  const source = await inflate(fragment.slice(PREFIX.length)).catch((cause: unknown) => {
    throw new Error(DAMAGED, { cause });
  });
  if (source === undefined) throw new Error(TOO_LARGE);
  return source;
}

/** Undefined if the text passes the limit. */
async function inflate(encoded: string): Promise<string | undefined> {
  const bytes = fromBase64Url(encoded);
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.slice(offset, (offset += PIECE_BYTES)));
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let source = "";
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_BYTES) {
      void reader.cancel().catch(() => {});
      return undefined;
    }
    source += decoder.decode(read.value, { stream: true });
  }
  return source + decoder.decode();
}
