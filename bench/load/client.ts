/**
 * A minimal HTTP/1.1 client for requests that are already bytes. It shares the machine with the
 * server, and Node's own client would take more of the processor than the server does.
 */
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const HEADERS_END = '\r\n\r\n';
const CONNECTIONS = 64;

class Connection {
  readonly #socket: Socket;
  #received: Buffer | undefined;
  #answer: ((response: Buffer) => void) | undefined;

  constructor(socket: Socket) {
    this.#socket = socket;
    socket.on('data', (chunk: Buffer) => this.#receive(chunk));
    socket.on('end', () => this.#answer?.(Buffer.from('The server closed the connection')));
  }

  static async open(port: number): Promise<Connection> {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true });
    await once(socket, 'connect');
    return new Connection(socket);
  }

  /** Throws unless the answer is a 200, so that a refusal is never counted as work done. */
  async send(request: Buffer): Promise<Buffer> {
    const response = await new Promise<Buffer>((resolve) => {
      this.#answer = resolve;
      this.#socket.write(request);
    });
    if (response.toString('latin1', 9, 12) !== '200') throw new Error(response.toString());
    return response;
  }

  close(): void {
    this.#socket.destroy();
  }

  #receive(chunk: Buffer): void {
    const bytes = this.#received ? Buffer.concat([this.#received, chunk]) : chunk;
    const headersEnd = bytes.indexOf(HEADERS_END);
    const length = /content-length: (\d+)/i.exec(bytes.toString('latin1', 0, headersEnd))?.[1];
    const isWhole = bytes.length >= headersEnd + HEADERS_END.length + Number(length);
    this.#received = isWhole ? undefined : bytes;
    if (isWhole) this.#answer?.(bytes);
  }
}

async function withConnections<Result>(
  port: number,
  use: (connections: Connection[]) => Promise<Result>,
): Promise<Result> {
  const connections = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => Connection.open(port)),
  );
  return use(connections).finally(() => connections.forEach((connection) => connection.close()));
}

/** Takes the items in turn on every connection, and returns how many were done in a second. */
function rateOf<Item>(
  port: number,
  items: Item[],
  run: (connection: Connection, item: Item) => Promise<unknown>,
): Promise<number> {
  return withConnections(port, async (connections) => {
    const queue = items.values();
    const startedAt = performance.now();
    await Promise.all(
      connections.map(async (connection) => {
        for (const item of queue) await run(connection, item);
      }),
    );
    return (1000 * items.length) / (performance.now() - startedAt);
  });
}

/** Sends every request as fast as the server answers, and returns the requests a second. */
export function saturate(port: number, requests: Buffer[]): Promise<number> {
  return rateOf(port, requests, (connection, request) => connection.send(request));
}

/** Returns the body of the answer. */
export type Send = (request: Buffer) => Promise<string>;

/** The same, for an exchange in which each request depends on the answer before. */
export function converse<Item>(
  port: number,
  items: Item[],
  exchange: (send: Send, item: Item) => Promise<void>,
): Promise<number> {
  const bodyOf = (response: Buffer): string =>
    response.toString('utf8', response.indexOf(HEADERS_END) + HEADERS_END.length);
  return rateOf(port, items, (connection, item) =>
    exchange(async (request) => bodyOf(await connection.send(request)), item),
  );
}

/** Sends on a schedule, whether or not earlier answers have come. Returns each latency in ms. */
export function pace(port: number, requests: Buffer[], perSecond: number): Promise<number[]> {
  return withConnections(port, async (connections) => {
    const idle = [...connections];
    const timed = async (request: Buffer): Promise<number> => {
      const sentAt = performance.now();
      let connection = idle.pop();
      if (!connection) connections.push((connection = await Connection.open(port)));
      await connection.send(request);
      idle.push(connection);
      return performance.now() - sentAt;
    };

    const latencies: Promise<number>[] = [];
    const startedAt = performance.now();
    for (const [index, request] of requests.entries()) {
      const wait = startedAt + (1000 * index) / perSecond - performance.now();
      if (wait > 0) await sleep(wait);
      latencies.push(timed(request));
    }
    return Promise.all(latencies);
  });
}
