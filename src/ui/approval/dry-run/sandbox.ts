export interface Sandbox {
  post(message: unknown): void;
  /** Works whatever the code inside is doing. */
  end(): void;
}

/** A frame of the sandboxed page, whose worker is reached through a port that nothing else has. */
export function openSandbox(onMessage: (message: unknown) => void, onCrash: () => void): Sandbox {
  const { port1, port2 } = new MessageChannel();
  const frame = Object.assign(document.createElement('iframe'), { src: 'sandbox.html', hidden: true });
  const noticeCrash = ({ source }: MessageEvent): unknown => source === frame.contentWindow && onCrash();
  // An opaque origin can be named only by the wildcard.
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(undefined, '*', [port2]), {
    once: true,
  });
  addEventListener('message', noticeCrash);
  port1.onmessage = ({ data }) => onMessage(data);
  document.body.append(frame);
  return {
    post: (message) => port1.postMessage(message),
    end(): void {
      removeEventListener('message', noticeCrash);
      port1.close();
      frame.remove();
    },
  };
}
