/**
 * What the script reports beyond the flat traits. It only describes: the rules are on the server.
 * Each field is declared once, here. The types and the server's validation follow from it.
 */
import type { z as Zod } from 'zod';

/** Counts of real (trusted) input events. Which keys and what text are never recorded. */
export const INPUT_COUNTS = [
  // Mouse movements.
  'moves',
  // Movements to a position that no screen can produce.
  'offGridMoves',
  // Presses of a mouse button. Clicks made by assistive technology are left out.
  'clicks',
  'centredClicks',
  // Reached without slowing down, as no hand does.
  'abruptClicks',
  // Released within 20 ms, or made with no pressure.
  'weightlessClicks',
  // Those among them that were made with no pressure.
  'pressurelessClicks',
  'touches',
  // Presses of any key or button, by any means.
  'gestures',
  // 1 if the browser granted user activation before the page saw any gesture.
  'unpromptedActivation',
  // Capitals that came with neither Shift nor Caps Lock.
  'shiftlessKeys',
  // Presses of Tab that were released sooner than a finger does.
  'instantTabs',
  // Fields that were given typed text with no key, paste or input method behind it.
  'keylessFields',
  // Those among them that were filled within 400 ms of another.
  'hastyFields',
  // Fields that were typed into after a script from outside the page had focused them.
  'remoteFields',
  // Times that typing went straight on into a password field, moved by no key, click or page script.
  'leaps',
  // Fields of marked forms whose text no input event explains, and a script's clicks on their buttons.
  'scriptedSteps',
] as const;
export type InputSummary = Record<(typeof INPUT_COUNTS)[number], number>;

/**
 * How long a key was held, and the time from its press to the next in that field, in milliseconds.
 * A letter that came with no key was held for 0.
 */
export type Stroke = [hold: number, interval: number];
export const MAX_STROKES = 48;
/** A longer one is a break in the typing. */
export const LONGEST_INTERVAL_MS = 2000;

const MAX_ITEMS = 64;
const MAX_NAME_LENGTH = 256;
const MAX_UA_LENGTH = 2048;

/** The server passes zod in, which keeps it out of the script. An absent field is unknown. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Evidence` is inferred from it.
export function evidenceSchema(zod: typeof Zod) {
  /** An odd browser may return anything. An unreadable field is unknown, and the rest still count. */
  const optional = <Schema extends Zod.ZodType>(
    schema: Schema,
  ): Zod.ZodOptional<Zod.ZodCatch<Zod.ZodOptional<Schema>>> =>
    schema.optional().catch(undefined).optional();
  const count = zod.number().nonnegative();
  const flag = optional(zod.boolean());
  const name = zod.string().max(MAX_NAME_LENGTH);
  const names = zod.array(name).max(MAX_ITEMS);
  const size = zod.tuple([zod.number(), zod.number()]);
  // A count that an older script does not send is zero.
  const counts = {} as Record<keyof InputSummary, Zod.ZodDefault<Zod.ZodNumber>>;
  for (const key of INPUT_COUNTS) counts[key] = count.default(0);

  return zod.object({
    /** The probes that the site switched off. */
    disabled: optional(names),
    /** Why a probe has no value, by the probe's name. */
    missing: optional(zod.record(name, zod.enum(['unsupported', 'failed', 'timeout']))),
    /** The rendering engine, recognised by its behaviour. `none` is a DOM that cannot render. */
    engine: optional(zod.enum(['blink', 'gecko', 'webkit', 'none'])),
    brave: flag,
    hints: optional(
      zod.object({
        /** Entries such as `Chromium/125`. */
        brands: names,
        platform: name,
        /** How many full versions the browser returned. Absent if it did not answer. */
        fullVersions: optional(count),
      }),
    ),
    /** The browser as a worker sees it. Tools that disguise a page seldom reach its workers. */
    worker: optional(
      zod.object({
        ua: zod.string().max(MAX_UA_LENGTH),
        platform: name,
        hardwareConcurrency: optional(count),
        webglRenderer: optional(name),
      }),
    ),
    /** Built-in functions that were replaced: openly, or by something that claims to be native. */
    natives: optional(zod.object({ replaced: names, disguised: names })),
    display: optional(
      zod.object({
        /** False when the browser knows of no mouse, touchpad or touch screen. */
        hasPointer: zod.boolean(),
        viewport: size,
        window: size,
        /** The screen less its taskbar. */
        workArea: size,
      }),
    ),
    scrollbarWidth: optional(count),
    /** True when DevTools or a driver is reading the console. */
    inspected: flag,
    /** True when the token was asked for by code that belongs to no page or extension. */
    injectedSubmit: flag,
    input: optional(
      zod.object({
        ...counts,
        // What a bundled `riskgate/sdk` that sends no strokes says of its keys.
        keys: optional(count),
        rushedKeys: optional(count),
        chainedKeys: optional(count),
        evenKeys: optional(count),
      }),
    ),
    /** Sorted, since their order could tell something of a password. */
    strokes: optional(zod.array(zod.tuple([count, count])).max(MAX_STROKES)),
    /** From `wx.getDeviceInfo()`. */
    miniProgram: optional(
      zod.object({
        platform: optional(name),
        brand: optional(name),
        model: optional(name),
        abi: optional(name),
      }),
    ),
  });
}

export type Evidence = Zod.output<ReturnType<typeof evidenceSchema>>;
export type Engine = NonNullable<Evidence['engine']>;
export type WorkerView = NonNullable<Evidence['worker']>;
export type NativesReport = NonNullable<Evidence['natives']>;
export type DisplayReport = NonNullable<Evidence['display']>;
export type Size = [width: number, height: number];
