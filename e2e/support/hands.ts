import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { pathOf } from '../../scripts/setup/tools';
import type { Display } from './display';
import type { Box, Observer, Point, Sight } from './observer';
import { waitFor } from './wait';

/** Two places on the screen that are inside the page, in any of the browsers' windows. */
const LANDMARKS: [Point, Point] = [
  [600, 420],
  [700, 520],
];
const STEPS_OF_A_MOVE = 8;
/** Wider than any window frame, and narrower than docked DevTools. */
const DEVTOOLS_MIN_WIDTH = 200;

export type Control = 'account' | 'password' | 'submit';

export interface ClickStyle {
  /** Where to land, as shares of the control's width and height. */
  aim: Point;
  holdMs: number;
}

export const HAND_CLICK: ClickStyle = { aim: [0.35, 0.6], holdMs: 80 };

/** Sends real X input to a browser that has no driver, watching the page through an observer. */
export class Hands {
  readonly #display: Display;
  readonly #observer: Observer;
  #position: Point = LANDMARKS[1];
  #toScreen = (point: Point): Point => point;

  constructor(display: Display, observer: Observer) {
    this.#display = display;
    this.#observer = observer;
  }

  async xdotool(...args: (string | number)[]): Promise<void> {
    await promisify(execFile)(pathOf('xdotool'), args.map(String), { env: this.#display.env });
  }

  /** DevTools docks some time after the page has loaded, and then takes the keyboard from it. */
  async waitForDevTools(): Promise<void> {
    await waitFor('DevTools to open', async () => {
      await this.#look(LANDMARKS[0]);
      const { hasKeyboard, widthBesidePage } = this.#observer.latest as Sight;
      return widthBesidePage > DEVTOOLS_MIN_WIDTH && !hasKeyboard;
    });
  }

  /** Waits for the page, and learns where it lies on the screen and how far it is zoomed. */
  async findPage(): Promise<void> {
    const [from, to] = LANDMARKS;
    await waitFor('the page to stand still', async () => {
      const [[x0, y0], [x1, y1], again] = [
        await this.#look(from),
        await this.#look(to),
        await this.#look(from),
      ];
      const scale = (to[0] - from[0]) / (x1 - x0);
      this.#toScreen = ([x, y]) => [from[0] + (x - x0) * scale, from[1] + (y - y0) * scale];
      return x1 > x0 && Math.abs(x1 - x0 - (y1 - y0)) <= 1 && again[0] === x0 && again[1] === y0;
    });
    this.#position = from;
  }

  async click(control: Control, { aim, holdMs }: ClickStyle = HAND_CLICK): Promise<void> {
    const { x, y, width, height }: Box = (this.#observer.latest as Sight)[control];
    await this.#glide(this.#toScreen([x + width * aim[0], y + height * aim[1]]));
    await this.xdotool('mousedown', 1, 'sleep', holdMs / 1000, 'mouseup', 1);
  }

  type(text: string, gapMs = 110): Promise<void> {
    return this.xdotool('type', '--delay', gapMs, text);
  }

  /** Presses and releases letters at recorded times, in milliseconds. Holds may overlap. */
  replayKeys(times: [down: number, up: number][]): Promise<void> {
    const events = times.flatMap(([down, up], index) => {
      const key = String.fromCharCode(97 + (index % 26));
      return [
        { at: down, command: ['keydown', '--delay', 0, key] },
        { at: up, command: ['keyup', '--delay', 0, key] },
      ];
    });
    return this.#play(events);
  }

  /** Follows a recorded path, given in milliseconds and pixels from its press, and clicks. */
  async replayClick(control: Control, path: number[][], holdMs: number): Promise<void> {
    const { x, y, width, height }: Box = (this.#observer.latest as Sight)[control];
    const end = this.#toScreen([x + width * HAND_CLICK.aim[0], y + height * HAND_CLICK.aim[1]]);
    const moveTo = (dx = 0, dy = 0): (string | number)[] => [
      'mousemove',
      Math.max(0, Math.round(end[0] + dx)),
      Math.max(0, Math.round(end[1] + dy)),
    ];
    await this.#play([
      ...path.map(([at = 0, dx, dy]) => ({ at, command: moveTo(dx, dy) })),
      { at: 0, command: [...moveTo(), 'mousedown', 1] },
      { at: holdMs, command: ['mouseup', 1] },
    ]);
    this.#position = end;
  }

  #play(events: { at: number; command: (string | number)[] }[]): Promise<void> {
    const sorted = events.toSorted((left, right) => left.at - right.at);
    const commands = sorted.flatMap(({ at, command }, index) => {
      const pauseMs = at - (sorted[index - 1]?.at ?? at);
      return ['sleep', pauseMs / 1000, ...command];
    });
    return this.xdotool(...commands);
  }

  press(...keys: string[]): Promise<void> {
    return this.xdotool('key', '--delay', 120, ...keys);
  }

  async #glide([x, y]: Point): Promise<void> {
    const [fromX, fromY] = this.#position;
    const path = Array.from({ length: STEPS_OF_A_MOVE }, (_, step) => {
      const share = (step + 1) / STEPS_OF_A_MOVE;
      const point = [fromX + (x - fromX) * share, fromY + (y - fromY) * Math.sqrt(share)];
      return ['mousemove', ...point.map(Math.round), 'sleep', 0.02];
    });
    await this.xdotool(...path.flat());
    this.#position = [x, y];
  }

  /** Where the page sees the pointer when it is at `point` on the screen. */
  async #look([x, y]: Point): Promise<Point> {
    const before = this.#observer.latest;
    await this.xdotool('mousemove', x, y + 1, 'mousemove', x, y);
    await waitFor('the page to see the pointer', () => this.#observer.latest !== before, 1000);
    await sleep(100);
    return (this.#observer.latest as Sight).pointer;
  }
}
