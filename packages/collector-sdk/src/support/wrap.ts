type Method = (this: never, ...args: never[]) => unknown;

/**
 * Replaces a built-in method, if the browser has it. `replacement` receives the object that it was
 * called on, its arguments, and a function that makes the original call with them. The wrapper
 * stays for the life of the page, as other scripts may have wrapped it in turn.
 */
export function wrap<Owner, Args extends unknown[]>(
  owner: Owner,
  name: keyof Owner,
  replacement: (self: Owner, args: Args, original: () => unknown) => unknown,
): void {
  const original = owner[name] as Method | undefined;
  if (!original) return;
  (owner[name] as unknown) = function (this: Owner, ...args: Args): unknown {
    return replacement(this, args, () => Reflect.apply(original, this, args));
  };
}
