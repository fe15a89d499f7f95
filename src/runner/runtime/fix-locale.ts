const LOCALE = "en-US";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Methods that take locales, and at which position. Arrays pass theirs on to their items. */
const METHODS: [owner: object, position: number, names: string[]][] = [
  [String.prototype, 1, ["localeCompare"]],
  [String.prototype, 0, ["toLocaleLowerCase", "toLocaleUpperCase"]],
  [Number.prototype, 0, ["toLocaleString"]],
  [BigInt.prototype, 0, ["toLocaleString"]],
  [Date.prototype, 0, ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"]],
];

/** A locale that the code names is kept. Ours stands in where it names none, or an unknown one. */
function withFallback(args: unknown[], position: number): unknown[] {
  const locales = args[position] as string | undefined;
  if (locales === undefined) args[position] = LOCALE;
  else if (locales !== "en" && locales !== LOCALE) {
    args[position] = [...Intl.getCanonicalLocales(locales), LOCALE];
  }
  return args;
}

/** Makes the default locale the same in every host, whatever language the machine is set to. */
export function fixLocale(): void {
  for (const [owner, position, names] of METHODS) {
    const methods = owner as Record<string, Method>;
    for (const name of names) {
      const native = methods[name]!;
      methods[name] = {
        [name](this: unknown, ...args: unknown[]): unknown {
          return Reflect.apply(native, this, withFallback(args, position));
        },
      }[name]!;
    }
  }

  const services = Intl as unknown as Record<string, Method>;
  for (const name of Object.getOwnPropertyNames(Intl)) {
    const native = services[name]!;
    if (!("supportedLocalesOf" in native)) continue;
    services[name] = native.prototype.constructor = new Proxy<Method>(native, {
      apply: (target, self, args) => Reflect.apply(target, self, withFallback(args, 0)),
      construct: (target, args, subclass) =>
        Reflect.construct(target, withFallback(args, 0), subclass),
    });
  }
}
