import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { bundleForPage } from './bundle';

export type Point = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What the page saw at one mouse movement, in its own coordinates. */
export interface Sight {
  at: number;
  pointer: Point;
  hasKeyboard: boolean;
  widthBesidePage: number;
  account: Box;
  password: Box;
  submit: Box;
}

export const OBSERVER_TAG = '<script src="/observer"></script>';

/** The server's side of pages/observer.ts. */
export class Observer {
  latest: Sight | undefined;

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === 'GET') {
      response.setHeader('Content-Type', 'text/javascript');
      response.end(await bundleForPage('observer'));
      return;
    }
    // A page that navigates away cuts its last requests short.
    const body = await text(request).catch(() => '');
    const sight = body ? (JSON.parse(body) as Sight) : undefined;
    if (sight && sight.at >= (this.latest?.at ?? 0)) this.latest = sight;
    response.end();
  }
}
