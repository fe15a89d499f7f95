/** No network of any kind. Scripts come only from the frame's own text. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** The frame only starts and stops workers, which inherit its null origin and its policy. */
const FRAME_SCRIPT = `
  addEventListener("message", ({ source, data: script, ports: [page] }) => {
    if (source !== parent) return;
    const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const workers = new Map();
    page.onmessage = ({ data: { command, id }, ports }) => {
      if (command === "start") {
        workers.set(id, new Worker(url));
        workers.get(id).postMessage(null, ports);
      } else if (command === "stop") {
        workers.get(id)?.terminate();
        workers.delete(id);
      } else {
        page.postMessage("alive");
      }
    };
  });`;

const START_DEADLINE_MS = 30_000;

/** A worker with the runner loaded and locked. */
export interface RunnerWorker {
  port: MessagePort;
  frame: SandboxFrame;
  stop(): void;
}

/** A hidden frame with no origin, network or storage, in which runners live. */
export class SandboxFrame {
  readonly #element = document.createElement("iframe");
  readonly #channel = new MessageChannel();
  #lastWorkerId = 0;

  constructor(runnerScript: string) {
    const element = this.#element;
    element.hidden = true;
    element.title = "Sandbox for running answers";
    element.setAttribute("sandbox", "allow-scripts");
    element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
    element.addEventListener(
      "load",
      () => element.contentWindow?.postMessage(runnerScript, "*", [this.#channel.port2]),
      { once: true },
    );
    document.body.append(element);
  }

  startWorker(): Promise<RunnerWorker> {
    const id = ++this.#lastWorkerId;
    const { port1: port, port2 } = new MessageChannel();
    const stop = (): void => {
      port.close();
      this.#channel.port1.postMessage({ command: "stop", id });
    };
    this.#channel.port1.postMessage({ command: "start", id }, [port2]);

    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => {
        stop();
        reject(
          new Error(
            "The sandbox did not start. An extension may be blocking it, or this browser may be too old.",
          ),
        );
      }, START_DEADLINE_MS);
      port.onmessage = () => {
        clearTimeout(deadline);
        resolve({ port, frame: this, stop });
      };
    });
  }

  /** A worker that exhausts its heap takes the frame down with it; a busy one does not. */
  isAlive(patienceMs: number): Promise<boolean> {
    return new Promise((resolve) => {
      this.#channel.port1.onmessage = () => resolve(true);
      this.#channel.port1.postMessage({ command: "ping" });
      setTimeout(() => resolve(false), patienceMs);
    });
  }

  remove(): void {
    this.#channel.port1.close();
    this.#element.remove();
  }
}
