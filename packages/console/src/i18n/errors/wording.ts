export type Params = Record<string, string | number | undefined>;

/** Chinese for the server's message codes. `field` is the Chinese name of the field at fault. */
export type Wordings = Record<string, (params: Params, field: string) => string>;
