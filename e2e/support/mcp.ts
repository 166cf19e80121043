import { createInterface } from 'node:readline';
import { start, temporaryFolder } from './processes';

interface Reply {
  id?: number;
  result?: { content?: { text?: string }[]; isError?: boolean };
  error?: { message: string };
}

export interface McpServer {
  /** Calls a tool and returns its text. */
  call(name: string, args?: object): Promise<string>;
  stop(): Promise<void>;
}

/** Starts a Model Context Protocol server on standard input and output, as an AI agent does. */
export async function startMcp(args: string[], env: Record<string, string>): Promise<McpServer> {
  const home = temporaryFolder();
  const { child, stop } = start(process.execPath, args, {
    cwd: home,
    env: { ...env, HOME: home },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const waiting = new Map<number | undefined, (reply: Reply) => void>();
  createInterface(child.stdout as NodeJS.ReadableStream).on('line', (line) => {
    const reply = JSON.parse(line) as Reply;
    waiting.get(reply.id)?.(reply);
  });
  child.on('exit', () => waiting.forEach((end) => end({ error: { message: 'The server ended' } })));
  const send = (message: object): unknown =>
    child.stdin?.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);

  async function request(method: string, params: object): Promise<string> {
    const id = waiting.size + 1;
    const reply = new Promise<Reply>((resolve) => waiting.set(id, resolve));
    send({ id, method, params });
    const { result, error } = await reply;
    const text = result?.content?.map((part) => part.text).join('\n') ?? '';
    if (error || result?.isError) throw new Error(error?.message ?? text.replaceAll('\n', ' '));
    return text;
  }

  const clientInfo = { name: 'riskgate-matrix', version: '1' };
  await request('initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo });
  send({ method: 'notifications/initialized' });
  return { call: (name, input = {}) => request('tools/call', { name, arguments: input }), stop };
}
