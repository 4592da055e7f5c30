// Work off the page's thread, of which only the latest is ever heard.

import { byId } from "./dom";

export class Background<Request, Reply> {
  private readonly address: string;
  private worker: Worker | null = null;
  private isBusy = false;

  /** The element with this id holds the worker's script. */
  constructor(id: string) {
    this.address = URL.createObjectURL(new Blob([byId(id).textContent], { type: "text/javascript" }));
  }

  /** `hear` returns whether more is to come. */
  ask(request: Request, hear: (reply: Reply) => boolean, fail: () => void): void {
    this.stop();
    const worker = (this.worker ??= new Worker(this.address));
    this.isBusy = true;
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (worker === this.worker) this.isBusy = hear(data);
    };
    worker.onerror = (): void => {
      if (worker !== this.worker) return;
      this.stop();
      fail();
    };
    worker.postMessage(request);
  }

  stop(): void {
    if (!this.isBusy) return;
    this.worker?.terminate();
    this.worker = null;
    this.isBusy = false;
  }
}
